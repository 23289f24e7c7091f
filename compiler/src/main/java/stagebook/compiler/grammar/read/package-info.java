/**
 * Readers of grammars, in the notations of yacc, EBNF and the blackboard. Start with {@link
 * GrammarReader}.
 */
package stagebook.compiler.grammar.read;
