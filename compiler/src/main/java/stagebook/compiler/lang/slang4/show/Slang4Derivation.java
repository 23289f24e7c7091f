package stagebook.compiler.lang.slang4.show;

import java.util.ArrayList;
import java.util.List;
import stagebook.compiler.lang.slang4.Subtyping;
import stagebook.compiler.lang.slang4.typed.Routine;
import stagebook.compiler.lang.slang4.typed.Symbol;
import stagebook.compiler.lang.slang4.typed.Term;
import stagebook.compiler.lang.slang4.typed.Type;
import stagebook.compiler.lang.slang4.typed.TypedItem;
import stagebook.compiler.program.Judgement;
import stagebook.compiler.program.Judgement.Context;
import stagebook.compiler.program.Judgement.Typing;
import stagebook.vm.base.Job;

/** The rules that gave each item of a program its type, read back from the typed terms. */
public final class Slang4Derivation {
  private Slang4Derivation() {}

  /** A derivation for each expression, variable, function and method at the top of the text. */
  public static List<Typing> of(List<TypedItem> items) {
    List<Typing> all = new ArrayList<>();
    Context context = with(Context.EMPTY, Declarations.of(items).undeclared());
    for (TypedItem item : items) {
      switch (item) {
        case TypedItem.Evaluate(Term term) -> all.add(derive(term, context));
        case TypedItem.Define define -> {
          all.add(fitting(define.value(), define.global().type(), context));
          context = with(context, List.of(define.global()));
        }
        case TypedItem.Functions functions -> {
          context = withFunctions(context, functions.routines());
          all.addAll(functions("def", functions.routines(), context));
        }
        case TypedItem.ClassDef declared ->
            all.addAll(functions("method", declared.methods(), context));
        case TypedItem.Import imported -> context = with(context, List.of(imported.symbol()));
        case TypedItem.TypeDef type -> {}
      }
    }
    return all;
  }

  private static Typing derive(Term term, Context context) {
    Job.checkpoint();
    boolean leadsOn = term instanceof Term.Let || term instanceof Term.LetFunctions;
    return new Typing(
        TypingRules.nameOf(term),
        context,
        term.span(),
        term.type().text(),
        premises(term, context),
        leadsOn);
  }

  private static List<Judgement> premises(Term term, Context context) {
    List<Judgement> all = new ArrayList<>();
    switch (term) {
      case Term.Variable variable ->
          all.add(new Judgement.Lookup(variable.symbol().name(), term.type().text(), context));
      case Term.Fun fun -> all.add(body(fun.routine(), context));
      case Term.Let let -> {
        all.add(fitting(let.value(), let.symbol().type(), context));
        all.add(derive(let.body(), with(context, List.of(let.symbol()))));
      }
      case Term.LetFunctions let -> {
        Context inner = withFunctions(context, let.routines());
        all.addAll(functions("def", let.routines(), inner));
        all.add(derive(let.body(), inner));
      }
      case Term.Case choice -> {
        Type arms =
            new Type.Sum(choice.left().parameter().type(), choice.right().parameter().type());
        all.add(fitting(choice.subject(), arms, context));
        all.add(arm(choice.left(), term.type(), context));
        all.add(arm(choice.right(), term.type(), context));
      }
      case Term.Try attempt -> {
        all.add(fitting(attempt.body(), term.type(), context));
        all.add(arm(attempt.handler(), term.type(), context));
      }
      default -> {
        for (TypingRules.Wanted wanted : TypingRules.wantedBy(term)) {
          all.add(fitting(wanted.part(), wanted.type(), context));
        }
        TypingRules.conditionOf(term).map(Judgement.Condition::new).ifPresent(all::add);
      }
    }
    return all;
  }

  /** Adds a step where the term's own type is not written as the wanted one is. */
  @SuppressWarnings("ReferenceEquality") // Comparing the records could take exponential time.
  private static Typing fitting(Term term, Type wanted, Context context) {
    Typing own = derive(term, context);
    if (term.type() == wanted || own.type().equals(wanted.text())) {
      return own;
    }
    boolean same = Subtyping.fits(wanted, term.type());
    Judgement why = new Judgement.Condition(own.type() + (same ? " = " : " <: ") + wanted.text());
    return new Typing(
        same ? "unfold" : "sub", context, term.span(), wanted.text(), List.of(own, why), false);
  }

  private static List<Typing> functions(String rule, List<Routine> routines, Context context) {
    List<Typing> all = new ArrayList<>();
    for (Routine routine : routines) {
      String type = routine.name().type().text();
      all.add(
          new Typing(
              rule,
              context,
              routine.span(),
              routine.name().span(),
              type,
              List.of(body(routine, context)),
              false));
    }
    return all;
  }

  private static Typing body(Routine routine, Context context) {
    return fitting(routine.body(), routine.result(), with(context, routine.parameters()));
  }

  private static Typing arm(Term.Arm arm, Type wanted, Context context) {
    return fitting(arm.body(), wanted, with(context, List.of(arm.parameter())));
  }

  private static Context withFunctions(Context context, List<Routine> routines) {
    return with(context, routines.stream().map(Routine::name).toList());
  }

  private static Context with(Context context, List<Symbol> symbols) {
    return context.with(
        symbols.stream()
            .filter(symbol -> !symbol.name().isEmpty() && symbol.kind() != Symbol.Kind.TABLE)
            .map(symbol -> symbol.name() + " : " + symbol.type().text())
            .toList());
  }
}
