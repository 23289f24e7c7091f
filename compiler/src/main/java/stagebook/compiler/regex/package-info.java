/**
 * From a regular expression to a scanner: {@link Nfa}, {@link Dfa}, {@link Minimisation} and {@link
 * Scan}. Start with {@link Regex}.
 */
package stagebook.compiler.regex;
