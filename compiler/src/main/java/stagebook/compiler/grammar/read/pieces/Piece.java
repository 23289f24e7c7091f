package stagebook.compiler.grammar.read.pieces;

import java.util.List;
import java.util.Optional;
import stagebook.compiler.grammar.Mention;
import stagebook.vm.base.Span;

/** A part of a rule's right side, with EBNF's operators. {@link Lowering} makes plain rules. */
public sealed interface Piece {
  Span span();

  /** A whole rule. Each alternative of its body becomes a production. */
  record Rule(Mention head, Choice body) {}

  record Word(Mention mention) implements Piece {
    @Override
    public Span span() {
      return mention.span();
    }
  }

  /**
   * With no pieces, it is the empty string.
   *
   * @param prec the token after {@code %prec}, which counts only in an alternative of a choice
   */
  record Sequence(List<Piece> pieces, Optional<Mention> prec, Span span) implements Piece {
    public Sequence(List<Piece> pieces, Span span) {
      this(pieces, Optional.empty(), span);
    }
  }

  /** One or more alternatives. */
  record Choice(List<Sequence> alternatives, Span span) implements Piece {}

  record Option(Piece inner, Span span) implements Piece {}

  record Repetition(Piece inner, boolean atLeastOnce, Span span) implements Piece {}
}
