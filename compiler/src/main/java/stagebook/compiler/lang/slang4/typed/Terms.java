package stagebook.compiler.lang.slang4.typed;

import java.util.List;
import stagebook.vm.base.Span;

/** Makes a term like another, with other parts. */
public final class Terms {
  private Terms() {}

  /**
   * The parts are in the order of {@link Term#parts}. A term that holds a function has no such
   * twin.
   */
  public static Term withParts(Term term, List<Term> parts) {
    if (parts.isEmpty()) {
      return term;
    }
    Term first = parts.getFirst();
    Term last = parts.getLast();
    List<Term> rest = parts.subList(1, parts.size());
    Type type = term.type();
    Span span = term.span();
    return switch (term) {
      case Term.Unary unary -> new Term.Unary(unary.op(), first, span);
      case Term.Binary binary -> new Term.Binary(binary.op(), binary.operator(), first, last, span);
      case Term.Print print -> new Term.Print(first, span);
      case Term.Ascribe ascribe -> new Term.Ascribe(first, type, span);
      case Term.Sequence sequence -> new Term.Sequence(parts, type, span);
      case Term.If choice -> new Term.If(first, parts.get(1), last, type, span);
      case Term.While loop -> new Term.While(first, last, span);
      case Term.Let let -> new Term.Let(let.symbol(), first, last, type, span);
      case Term.Build build -> new Term.Build(build.blueprint(), parts, type, span);
      case Term.Field field -> new Term.Field(first, field.index(), field.label(), type, span);
      case Term.Deref deref -> new Term.Deref(first, type, span);
      case Term.Assign assign -> new Term.Assign(first, last, span);
      case Term.Case choice ->
          new Term.Case(
              first, arm(choice.left(), parts.get(1)), arm(choice.right(), last), type, span);
      case Term.Raise raise -> new Term.Raise(first, span);
      case Term.Try attempt -> new Term.Try(first, arm(attempt.handler(), last), type, span);
      case Term.Apply apply -> new Term.Apply(first, rest, type, span);
      case Term.Send send -> new Term.Send(first, send.index(), send.name(), rest, type, span);
      case Term.Call call -> new Term.Call(call.function(), parts, type, span);
      default -> throw new IllegalArgumentException(term.getClass() + " cannot take other parts");
    };
  }

  private static Term.Arm arm(Term.Arm old, Term body) {
    return new Term.Arm(old.parameter(), body);
  }
}
