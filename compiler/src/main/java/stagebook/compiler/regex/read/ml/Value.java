package stagebook.compiler.regex.read.ml;

import java.util.ArrayList;
import java.util.List;

/** What is known of a value of OCaml or F# before any text is scanned. */
sealed interface Value {
  Value UNKNOWN = new Unknown("", List.of());

  /** The values that are all of their kind. */
  enum Only implements Value {
    UNIT,
    LEXBUF,
    /** The text that the rule matched. */
    LEXEME,
    LEXEME_IN_LOWER_CASE,
    LEXEME_IN_UPPER_CASE,
    /** The same as an array, which is how F# has it. */
    LEXEME_ARRAY,
    /** No value, because an exception is on its way. */
    RAISED
  }

  record Text(String text) implements Value {}

  record Int(int value) implements Value {}

  record Truth(boolean value) implements Value {}

  /** A constructor with its arguments. That of a tuple is {@link #TUPLE}. */
  record Made(String constructor, List<Value> parts) implements Value {
    static final String TUPLE = ",";

    static Made of(String constructor, Value... parts) {
      return new Made(constructor, List.of(parts));
    }
  }

  /** A list; or a hash table or map, as the list of its pairs. */
  final class Table implements Value {
    final List<Value> items;

    /** Whether it holds nothing but these items. */
    boolean complete = true;

    /** Whether the case of its keys makes no difference. */
    boolean anyCase;

    Table(List<Value> items) {
      this.items = new ArrayList<>(items);
    }
  }

  record Closure(Ml.Function function, Scope scope) implements Value {}

  /** An entry point that has not yet been given its {@code lexbuf}. */
  record Entry(String name, List<Value> arguments) implements Value {}

  /** Whatever a call of this entry point returns. */
  record Returned(String entry) implements Value {}

  /**
   * A variable of the header that actions may change.
   *
   * @param isRef whether it is read with {@code !}, rather than by its name alone
   */
  record Variable(String name, boolean isRef) implements Value {}

  /** A function from elsewhere, with the arguments that it has had so far; or its result. */
  record Unknown(String function, List<Value> arguments) implements Value {}

  /** One of several values, between which only a run could choose. */
  record Guess(Value taken) implements Value {}

  static boolean isLexeme(Value value) {
    return value.equals(Only.LEXEME)
        || value.equals(Only.LEXEME_IN_LOWER_CASE)
        || value.equals(Only.LEXEME_IN_UPPER_CASE);
  }

  /** Whether {@code equals} tells if it is the same as another, and does so at once. */
  static boolean isPlain(Value value) {
    return value instanceof Text
        || value instanceof Int
        || value instanceof Truth
        || value instanceof Only;
  }
}
