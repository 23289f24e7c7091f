/**
 * Readers of token rules, in the notations of lex, ocamllex, FsLex and the blackboard. Start with
 * {@link TokenRulesReader}.
 */
package stagebook.compiler.regex.read;
