/** Right sides with EBNF's operators, whatever their notation, and their {@link Lowering}. */
package stagebook.compiler.grammar.read.pieces;
