package stagebook.compiler.regex;

import java.util.List;

/** A regular expression. */
public sealed interface Regex {
  /** Matches the empty string. */
  Regex EMPTY = new Sequence(List.of());

  /** Any one character of a set. */
  record OneOf(CharSet set) implements Regex {}

  record Sequence(List<Regex> parts) implements Regex {}

  record Choice(List<Regex> options) implements Regex {}

  /** From {@code least} to {@code most} copies: {@code *}, {@code +}, {@code ?} or a count. */
  record Repeat(Regex body, int least, int most) implements Regex {
    public static final int UNBOUNDED = Integer.MAX_VALUE;
  }
}
