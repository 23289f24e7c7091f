/**
 * Readers of token rules, in the notations of lex, ocamllex and the blackboard. Start with {@link
 * TokenRulesReader}.
 */
package stagebook.compiler.regex.read;
