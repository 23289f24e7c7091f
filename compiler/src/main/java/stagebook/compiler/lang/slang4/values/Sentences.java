package stagebook.compiler.lang.slang4.values;

import stagebook.compiler.lang.slang4.ast.Infix;
import stagebook.compiler.lang.slang4.typed.ClassType;
import stagebook.compiler.lang.slang4.typed.Symbol;
import stagebook.compiler.lang.slang4.typed.Term;
import stagebook.compiler.lang.slang4.typed.Type;
import stagebook.vm.run.Narration;

/** What the interpreter says of its steps. */
public final class Sentences {
  public static final String TRY = "Set up a handler, and run the body of 'try'.";

  private static final int QUOTED = 40;
  private static final Narration.Choice BRANCHES =
      new Narration.Choice("take the 'then' branch", "take the 'else' branch");

  private Sentences() {}

  public static String value(Term term, Datum value) {
    return switch (term) {
      case Term.Constant constant -> Narration.literal("constant", value);
      case Term.Input input -> "The program's next argument is " + value + ".";
      case Term.Build build -> "Make " + described(value) + ".";
      case Term.Fun fun -> "Make " + described(value) + ".";
      default -> Narration.value(term.span().excerpt(QUOTED), described(value));
    };
  }

  public static String operation(Term.Binary binary, int left, int right, Datum value) {
    Type type = binary.left().type();
    return Narration.operation(
        ValueWriter.plain(left, type), binary.op().symbol, ValueWriter.plain(right, type), value);
  }

  public static String test(Term owner, boolean holds) {
    if (owner instanceof Term.Binary binary) {
      boolean goesOn = holds == (binary.op() == Infix.AND);
      return "The left side is "
          + holds
          + ", so "
          + (goesOn ? "go on to" : "skip")
          + " the right side.";
    }
    return (owner instanceof Term.While ? Narration.Choice.LOOP : BRANCHES).given(holds, holds);
  }

  public static String bind(Symbol variable, Datum value) {
    return variable.name().isEmpty()
        ? "Take the arm that has no parameter."
        : "Let " + variable.name() + " be " + described(value) + ".";
  }

  public static String assign(Term.Assign assign, Datum value) {
    return Narration.set(
        "the contents of " + assign.ref().span().excerpt(QUOTED), described(value));
  }

  public static String table(ClassType type) {
    return "Make the method table of " + type.name() + ".";
  }

  public static String tailCall(String function) {
    return "Call " + function + " in place of this call, which has nothing left to do.";
  }

  public static String leave(String function, Datum value) {
    return "Drop the frame of " + function + ", whose value is " + described(value) + ".";
  }

  public static String raise(int number) {
    return "Raise " + number + ", and look for the innermost handler.";
  }

  public static String unwind(String function, int number) {
    return function + " has no handler for " + number + ", so abandon its frame.";
  }

  private static String described(Datum value) {
    return value instanceof Datum.Compound object
        ? "the " + object.blueprint().title() + " " + object
        : value.toString();
  }
}
