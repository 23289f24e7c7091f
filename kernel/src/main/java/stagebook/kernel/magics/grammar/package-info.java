/**
 * Magics that read a grammar and show its sets, tables and parses. Start with {@link GrammarMagic}.
 */
package stagebook.kernel.magics.grammar;
