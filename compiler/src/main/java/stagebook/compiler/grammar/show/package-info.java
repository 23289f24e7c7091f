/** Grammars, their sets, tables and parses, as shapes. Start with {@link GrammarReport}. */
package stagebook.compiler.grammar.show;
