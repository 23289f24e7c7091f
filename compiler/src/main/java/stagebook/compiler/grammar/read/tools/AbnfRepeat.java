package stagebook.compiler.grammar.read.tools;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import stagebook.compiler.grammar.Mention;
import stagebook.compiler.grammar.read.pieces.Piece;
import stagebook.compiler.grammar.read.pieces.Piece.Option;
import stagebook.compiler.grammar.read.pieces.Piece.Repetition;
import stagebook.compiler.grammar.read.pieces.Piece.Sequence;
import stagebook.compiler.grammar.read.pieces.Piece.Word;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;

/**
 * How often ABNF repeats an element: {@code 2*4}, {@code 1*}, {@code 3}.
 *
 * @param commas whether commas stand between the copies, as after HTTP's {@code 1#}
 */
record AbnfRepeat(int least, Optional<Integer> most, boolean commas) {
  private static final int MAX_DIGITS = 9;

  static AbnfRepeat of(Lexeme repeat) {
    List<String> bounds = List.of(repeat.text().split("[*#]", -1));
    int least = number(bounds.getFirst()).orElse(0);
    Optional<Integer> most = number(bounds.getLast());
    if (most.orElse(least) < least) {
      throw Rejected.at(
          repeat.span(),
          repeat.describe() + " asks for more copies than it allows",
          "put the lower bound first");
    }
    return new AbnfRepeat(least, most, repeat.text().contains("#"));
  }

  private static Optional<Integer> number(String digits) {
    return digits.isEmpty()
        ? Optional.empty()
        : Optional.of(digits.length() > MAX_DIGITS ? Integer.MAX_VALUE : Integer.parseInt(digits));
  }

  int optionalCopies() {
    return most.orElse(least) - least;
  }

  /** How many times {@link #apply} writes the element, at most. */
  long copies() {
    return most.map(Long::valueOf).orElse(least + (commas ? 1L : 0L));
  }

  AbnfRepeat unbounded() {
    return new AbnfRepeat(least, Optional.empty(), commas);
  }

  /** {@code 1*3x} is {@code x [x [x]]}: side by side, the options would be ambiguous. */
  Piece apply(Piece element, Span span) {
    if (commas && most.orElse(1) > 0) {
      Piece more = new Sequence(List.of(new Word(new Mention(",", true, span)), element), span);
      AbnfRepeat rest = new AbnfRepeat(Math.max(0, least - 1), most.map(all -> all - 1), false);
      Piece list = new Sequence(List.of(element, rest.apply(more, span)), span);
      return least == 0 ? new Option(list, span) : list;
    }
    if (most.isEmpty()) {
      List<Piece> pieces = new ArrayList<>(Collections.nCopies(Math.max(0, least - 1), element));
      pieces.add(new Repetition(element, least > 0, span));
      return new Sequence(pieces, span);
    }
    List<Piece> optional = List.of();
    for (int copy = 0; copy < optionalCopies(); copy++) {
      Piece inner =
          optional.isEmpty() ? element : new Sequence(List.of(element, optional.getFirst()), span);
      optional = List.of(new Option(inner, span));
    }
    List<Piece> pieces = new ArrayList<>(Collections.nCopies(least, element));
    pieces.addAll(optional);
    return new Sequence(pieces, span);
  }
}
