package stagebook.compiler.grammar.parse;

import java.util.List;
import java.util.Optional;
import stagebook.compiler.grammar.Production;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/**
 * What a table-driven parser did. It ends with a tree, or with a failure, or with neither if a
 * conflict sent it round in circles.
 */
public record ParserRun(
    List<Move> moves, Optional<ParseTree> tree, Optional<ParseFailure> failure) {
  public static final int MAX_MOVES = 2_000_000;

  /**
   * The stack and the place in the input, and what the parser did there.
   *
   * @param guessed whether the table had a conflict here, so that it took the first action
   * @param rule what it expanded or reduced by
   */
  public record Move(
      Pile<String> stack,
      int position,
      String action,
      boolean guessed,
      Optional<Production> rule) {}

  /** Whether the move at an index took a word from the input. */
  public boolean reads(int index) {
    return index + 1 < moves.size()
        && moves.get(index + 1).position() > moves.get(index).position();
  }

  static void record(List<Move> moves, Move move) {
    Job.checkpoint();
    if (moves.size() == MAX_MOVES) {
      throw Rejected.limit(
          Span.NONE,
          "the parser takes more than " + Words.count(MAX_MOVES, "step"),
          "try a shorter sentence");
    }
    moves.add(move);
  }
}
