package stagebook.compiler.regex.read.ml;

import java.util.List;

/** An expression or a pattern of OCaml or F#, in as much detail as a scanner's actions need. */
sealed interface Ml {
  Ml UNIT = new Block(List.of());

  /** A variable or a constructor. That of a member, as in {@code s.Length}, starts with a dot. */
  record Name(String text) implements Ml {}

  record Literal(Value value) implements Ml {}

  record Apply(Ml function, List<Ml> arguments) implements Ml {}

  record Infix(Ml left, String sign, Ml right) implements Ml {}

  /** A tuple or a record. */
  record Tuple(List<Ml> parts) implements Ml {}

  /** A list or an array. */
  record Items(List<Ml> items) implements Ml {}

  record Block(List<Ml> statements) implements Ml {}

  /** It holds for the rest of its block. */
  record Let(Ml pattern, boolean mutable, Ml value) implements Ml {}

  /** A function of one argument. */
  record Function(List<Case> cases) implements Ml {}

  record If(Ml condition, Ml yes, Ml no) implements Ml {}

  record Match(Ml subject, List<Case> cases) implements Ml {}

  record Try(Ml body, List<Case> handlers) implements Ml {}

  /** What the parser could make nothing of. */
  record Unread() implements Ml {}

  /** {@code | pattern | pattern when guard -> body}. */
  record Case(List<Ml> patterns, Ml guard, Ml body) {
    static final Ml ALWAYS = new Literal(new Value.Truth(true));
  }
}
