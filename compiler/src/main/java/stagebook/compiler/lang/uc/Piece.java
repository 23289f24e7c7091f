package stagebook.compiler.lang.uc;

import stagebook.compiler.lang.c.Node;
import stagebook.vm.code.Instruction;

/** One element of a code template. */
sealed interface Piece {
  /** The code of a statement or expression. */
  record Part(Node node, Site site) implements Piece {}

  /** An instruction. */
  record Op(Instruction instruction) implements Piece {}

  /** An instruction of a declaration, which no rule of the backwards compiler may change. */
  record Fixed(Instruction instruction) implements Piece {}

  /** The {@code NOT} of a comparison, whose operand is known to be 0 or 1. */
  record NotOfTruth(Instruction instruction) implements Piece {}
}
