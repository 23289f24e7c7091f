package stagebook.compiler.lang.slang4.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import stagebook.compiler.lang.slang4.ast.Binding;
import stagebook.compiler.lang.slang4.ast.Expr;
import stagebook.compiler.lang.slang4.ast.FunctionDef;
import stagebook.compiler.lang.slang4.ast.Item;
import stagebook.compiler.lang.slang4.ast.Items;
import stagebook.compiler.lang.slang4.typed.Routine;
import stagebook.compiler.lang.slang4.typed.Term;
import stagebook.compiler.lang.slang4.typed.TypedItem;
import stagebook.compiler.syntax.Indentation;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** Warns of what is well typed, but hardly anybody means. */
public final class LikelySlips {
  private static final String BLOCK = "begin ... end";

  private final List<Diagnostic> warnings = new ArrayList<>();

  private LikelySlips() {}

  public static List<Diagnostic> warnings(Items written, List<TypedItem> items) {
    LikelySlips check = new LikelySlips();
    cutShort(written)
        .forEach(cut -> check.warnings.add(Indentation.warning(cut.next(), cut.name(), BLOCK)));
    for (int at = 0; at < items.size(); at++) {
      TypedItem item = items.get(at);
      if (item instanceof TypedItem.Evaluate(Term step) && at + 1 < items.size()) {
        check.checkStep(step, items.get(at + 1).span());
      }
      item.evaluated().ifPresent(check::visit);
      List<Routine> routines =
          item instanceof TypedItem.Functions group ? group.routines() : item.routines();
      routines.forEach(routine -> check.visit(routine.body()));
    }
    check.warnings.sort(Comparator.comparingInt(warning -> warning.span().start()));
    return check.warnings;
  }

  /** A fault in a function that ends sooner than its indentation says is probably due to that. */
  public static Diagnostic explain(Diagnostic fault, Items written) {
    return cutShort(written).stream()
        .filter(
            cut ->
                cut.indented().start() <= fault.span().start()
                    && fault.span().start() < cut.indented().end())
        .findFirst()
        .map(
            cut ->
                fault.withFurtherHint(
                    "Line %s is outside %s, which the ';' above it ends; put the body in %s"
                        .formatted(cut.next().line(), cut.name(), BLOCK)))
        .orElse(fault);
  }

  /** A function, the first item that only seems to be in it, and all that seems to be its body. */
  private record CutShort(String name, Span next, Span indented) {}

  private static List<CutShort> cutShort(Items written) {
    List<Item> items = written.list();
    List<CutShort> found = new ArrayList<>();
    for (int at = 0; at < items.size(); at++) {
      if (items.get(at) instanceof Item.Let let
          && let.binding() instanceof Binding.OfFunctions group) {
        FunctionDef function = group.functions().getLast();
        Span body = function.body().span();
        List<Span> strays =
            items.subList(at + 1, items.size()).stream()
                .map(Item::span)
                .takeWhile(next -> Indentation.misleads(let.span(), body, next))
                .toList();
        if (!strays.isEmpty() && !(function.body() instanceof Expr.Sequence)) {
          found.add(
              new CutShort(
                  Words.quote(function.name().text()),
                  strays.getFirst(),
                  body.to(strays.getLast())));
        }
      }
    }
    return found;
  }

  private void visit(Term term) {
    Job.checkpoint();
    if (term instanceof Term.Sequence sequence) {
      for (int at = 1; at < sequence.steps().size(); at++) {
        checkStep(sequence.steps().get(at - 1), sequence.steps().get(at).span());
      }
    }
    term.parts().forEach(this::visit);
  }

  /** Looks at a term whose value is dropped. */
  private void checkStep(Term step, Span next) {
    LikelyCause.meantAssignment(step)
        .ifPresent(
            hint ->
                warnings.add(
                    Diagnostic.warning(
                        step.span(), "nothing uses the result of this comparison", hint)));
    if (step instanceof Term.While || step instanceof Term.If) {
      Term body = step.parts().getLast();
      if (!(body instanceof Term.Sequence)
          && Indentation.misleads(step.span(), body.span(), next)) {
        warnings.add(
            Indentation.warning(next, step instanceof Term.If ? "the 'if'" : "the loop", BLOCK));
      }
    }
  }
}
