/** Automata and scans, as shapes. Start with {@link AutomatonViews}. */
package stagebook.compiler.regex.show;
