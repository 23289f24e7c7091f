package stagebook.compiler.program;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import stagebook.vm.base.Span;
import stagebook.vm.code.Code;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Scope;

/**
 * Where a function is written.
 *
 * @param name what the source calls it, or empty if it is anonymous
 * @param label what its code is called, which no other function's is
 */
public record FunctionText(String name, String label, Span span) {
  /** The functions that code has, each as far as its instructions reach. */
  static List<FunctionText> of(Code code) {
    Map<String, Span> reach = new LinkedHashMap<>();
    for (Instruction instruction : code.instructions()) {
      String label = instruction.origin().scope().function();
      if (!label.isEmpty() && !label.equals(Scope.MAIN) && !instruction.span().isNone()) {
        reach.merge(label, instruction.span(), FunctionText::around);
      }
    }
    return reach.entrySet().stream()
        .map(each -> new FunctionText(each.getKey(), each.getKey(), each.getValue()))
        .toList();
  }

  private static Span around(Span one, Span other) {
    if (!one.source().equals(other.source())) {
      return one;
    }
    return one.start() <= other.start() ? one.to(other) : other.to(one);
  }

  /** Its name, if it has one. */
  public String title() {
    return name.isEmpty() ? label : name;
  }

  /** A method answers to its name without its class too. */
  public boolean answersTo(String word) {
    return word.equals(label) || word.equals(title()) || name.endsWith("." + word);
  }

  public boolean holdsStartOf(Span other) {
    return span.source().equals(other.source())
        && span.start() <= other.start()
        && other.start() < span.end();
  }
}
