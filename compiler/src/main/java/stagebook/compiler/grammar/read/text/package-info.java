/**
 * Cuts a grammar, as books and standards print it, into rules and their words. {@link Page} finds
 * the rules and {@link WordCutter} the words; the other classes each settle one kind of mark.
 */
package stagebook.compiler.grammar.read.text;
