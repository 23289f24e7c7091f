/**
 * Parse tables: {@link Ll1Table}, and {@link LrTable} from the states of {@link LrAutomata} and the
 * lookaheads of {@link LalrLookaheads}. Start with {@link GrammarTables}.
 */
package stagebook.compiler.grammar.table;
