package stagebook.compiler.lang.slang.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import stagebook.compiler.program.VariableUses;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** Warns of variables that nothing sets. Slang starts them at 0, so a misspelt name still runs. */
public final class UnsetVariables {
  /** Each costs a search among all names, and nobody reads more. */
  private static final int MOST = 100;

  private final List<Diagnostic> misspelt = new ArrayList<>();
  private final List<Diagnostic> others = new ArrayList<>();

  /** Looks at a program that comes after cells which set the {@code earlier} variables. */
  public UnsetVariables(VariableUses uses, Set<String> earlier) {
    List<String> known = new ArrayList<>(uses.assigned());
    known.addAll(earlier);
    known.addAll(List.of("true", "false", "skip"));
    uses.neverAssigned().entrySet().stream()
        .filter(unset -> !earlier.contains(unset.getKey()))
        .limit(MOST)
        .forEach(unset -> warn(unset.getKey(), unset.getValue(), known));
  }

  /** The warnings for names that are near a known one. */
  public List<Diagnostic> misspelt() {
    return misspelt;
  }

  /** The rest matter only in a run: the code for {@code a + b} is worth a look without values. */
  public List<Diagnostic> others() {
    return others;
  }

  private void warn(String name, Span span, List<String> known) {
    String message = "nothing sets " + Words.quote(name) + ", so it is 0";
    String hint =
        NearMiss.hint(
            name, known, "give it a value first: set " + Words.shorten(name, 40) + " := ...");
    (NearMiss.of(name, known).isPresent() ? misspelt : others)
        .add(Diagnostic.warning(span, message, hint));
  }
}
