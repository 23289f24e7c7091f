package stagebook.compiler.lang.slang4.typed;

import java.util.List;
import java.util.Optional;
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

  /** The globals and functions that it declares. */
  default List<Symbol> declared() {
    return switch (this) {
      case Define define -> List.of(define.global());
      case Functions functions -> functions.routines().stream().map(Routine::name).toList();
      case ClassDef definition -> List.of(definition.type().table());
      case Import imported -> List.of(imported.symbol());
      case Evaluate evaluate -> List.of();
      case TypeDef definition -> List.of();
    };
  }

  /** Its functions or methods. */
  default List<Routine> routines() {
    return this instanceof ClassDef definition ? definition.methods() : List.of();
  }

  /** What it evaluates when the program comes to it. */
  default Optional<Term> evaluated() {
    return switch (this) {
      case Evaluate evaluate -> Optional.of(evaluate.term());
      case Define define -> Optional.of(define.value());
      default -> Optional.empty();
    };
  }
}
