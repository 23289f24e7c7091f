package stagebook.compiler.grammar.parse;

import java.util.List;
import java.util.Optional;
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
   */
  public record Move(Pile<String> stack, int position, String action, boolean guessed) {}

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
