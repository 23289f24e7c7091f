package stagebook.compiler.lang.slang4.typed;

import java.util.List;
import stagebook.vm.base.Span;

/** An item after type checking. A lifted program has only the first two kinds. */
public sealed interface TypedItem {
  Span span();

  record Evaluate(Term term) implements TypedItem {
    @Override
    public Span span() {
      return term.span();
    }
  }

  /** Gives a global its value. */
  record Define(Symbol global, Term value, Span span) implements TypedItem {}

  record Functions(List<Routine> routines, Span span) implements TypedItem {}

  /** A class, and the methods in its own text. */
  record ClassDef(ClassType type, List<Routine> methods, Span span) implements TypedItem {}

  record TypeDef(Type.Alias alias, Span span) implements TypedItem {}

  record Import(Symbol symbol, Span span) implements TypedItem {}
}
