package stagebook.kernel.magics.moments;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import stagebook.compiler.program.FunctionText;
import stagebook.compiler.program.Program;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;
import stagebook.vm.code.Code;
import stagebook.vm.code.Opcode.Flow;
import stagebook.vm.code.Scope;

/** From the name that a user gives a function to the names that engines give it. */
final class FunctionNames {
  private FunctionNames() {}

  /** The names of the function at an instruction. Hand-written code has only its labels. */
  static List<String> at(Code code, int index) {
    String function = code.get(index).origin().scope().function();
    List<String> names = new ArrayList<>(function.isEmpty() ? List.of() : List.of(function));
    names.addAll(code.assembly().instructions().get(index).labels());
    return names;
  }

  /**
   * The functions that answer to a name, such as all methods called so. It is an error if none do.
   */
  static Set<String> meantBy(String name, Program program, Optional<Code> code) {
    List<FunctionText> all = new ArrayList<>(program.functions());
    if (code.isPresent() && program.interpreter().isEmpty()) {
      entries(code.get()).forEach(label -> all.add(new FunctionText(label, label, Span.NONE)));
    }
    Set<String> meant =
        all.stream().filter(each -> each.answersTo(name)).map(FunctionText::label).collect(toSet());
    if (meant.isEmpty()) {
      throw unknown(name, all);
    }
    return meant;
  }

  /** What code without a source calls, or takes the address of. */
  private static Set<String> entries(Code code) {
    Set<String> names = new LinkedHashSet<>();
    for (int index = 0; index < code.size(); index++) {
      Flow flow = code.get(index).op().description().flow();
      if (flow != Flow.JUMP && flow != Flow.BRANCH && code.target(index) >= 0) {
        names.addAll(at(code, code.target(index)));
      }
    }
    names.removeIf(name -> name.endsWith(Scope.MAIN));
    return names;
  }

  private static Rejected unknown(String name, List<FunctionText> all) {
    List<String> titles = all.stream().map(FunctionText::title).distinct().toList();
    List<String> spellings = new ArrayList<>(titles);
    titles.forEach(title -> spellings.add(title.substring(title.lastIndexOf('.') + 1)));
    return Rejected.usage(
        "this program has no function called " + Words.quote(name),
        titles.isEmpty()
            ? "it has no functions; --line N chooses a moment by its line"
            : NearMiss.hint(
                name, spellings, "it has " + Words.shorten(Words.list(titles, "and"), 200)));
  }
}
