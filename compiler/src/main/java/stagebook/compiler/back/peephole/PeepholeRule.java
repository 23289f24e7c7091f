package stagebook.compiler.back.peephole;

import java.util.List;
import java.util.Optional;
import stagebook.compiler.back.template.Formula;
import stagebook.compiler.back.template.Template;
import stagebook.vm.base.Span;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Opcode;

/**
 * One peephole rule: where the code matches {@code from} and the guard holds, it becomes {@code
 * to}. A label at the end of either side belongs to the instruction after the window.
 */
public record PeepholeRule(
    String name, List<Template> from, List<Template> to, Optional<Formula> guard, Span span) {

  /** How many instructions its window has. */
  public int width() {
    int width = 0;
    for (Template item : from) {
      width += item instanceof Template.Label ? 0 : 1;
    }
    return width;
  }

  /** Whether the right side says where a label stands. */
  public boolean places(String label) {
    return to.stream()
        .anyMatch(item -> item instanceof Template.Label placed && placed.name().equals(label));
  }

  boolean canStartWith(Opcode op) {
    Template first = from.get(from.getFirst() instanceof Template.Label ? 1 : 0);
    return !(first instanceof Template.Exact exact) || exact.op().equals(op);
  }

  /** A quick test that rules out nearly every place, before anything is bound. */
  boolean opcodesMatch(List<Instruction> ahead) {
    int at = 0;
    for (Template item : from) {
      if (at == ahead.size()
          || (item instanceof Template.Exact exact && !exact.op().equals(ahead.get(at).op()))) {
        return false;
      }
      at += item instanceof Template.Label ? 0 : 1;
    }
    return true;
  }
}
