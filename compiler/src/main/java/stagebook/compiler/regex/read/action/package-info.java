/**
 * What can be told of lex's actions, which are C, without running them. Start with {@link
 * LexActions}.
 */
package stagebook.compiler.regex.read.action;
