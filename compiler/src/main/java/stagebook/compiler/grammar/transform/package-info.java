/**
 * Rewritings of a grammar: cleaning, left factoring, and removing left recursion. Start with {@link
 * Transformation}.
 */
package stagebook.compiler.grammar.transform;
