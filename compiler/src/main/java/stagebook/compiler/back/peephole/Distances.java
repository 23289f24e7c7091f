package stagebook.compiler.back.peephole;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import stagebook.compiler.back.template.Formula;
import stagebook.compiler.back.template.Template;
import stagebook.vm.base.Rejected;
import stagebook.vm.code.OperandKind;

/**
 * Turns the distances in a rule into labels: {@code jump(1)} becomes {@code jump(k); k:}. Rewriting
 * works on labels throughout, and the assembler works the distances out again.
 */
final class Distances {
  private Distances() {}

  /**
   * The names of the new labels start with {@code prefix}, so that the two sides do not share any.
   */
  static List<Template> toLabels(List<Template> side, String prefix) {
    List<Template> instructions = new ArrayList<>();
    Map<Integer, List<Template.Label>> labels = new HashMap<>();
    for (Template item : side) {
      if (item instanceof Template.Label label) {
        labels.computeIfAbsent(instructions.size(), at -> new ArrayList<>()).add(label);
      } else {
        instructions.add(item);
      }
    }
    for (int at = 0; at < instructions.size(); at++) {
      if (instructions.get(at) instanceof Template.Exact jump && needsLabel(jump)) {
        Template.Label label =
            labels
                .computeIfAbsent(
                    target(jump, at, instructions.size()),
                    place -> List.of(new Template.Label(prefix + place, jump.span())))
                .getFirst();
        List<Formula> operands = new ArrayList<>(jump.operands());
        operands.set(
            jump.op().targetOperand(), new Formula.Name(label.name(), targetOf(jump).span()));
        instructions.set(at, new Template.Exact(jump.op(), List.copyOf(operands), jump.span()));
      }
    }
    List<Template> labelled = new ArrayList<>();
    for (int at = 0; at <= instructions.size(); at++) {
      labelled.addAll(labels.getOrDefault(at, List.of()));
      labelled.addAll(instructions.subList(at, Math.min(at + 1, instructions.size())));
    }
    return List.copyOf(labelled);
  }

  /** A negative address, as in {@code Jsr -1}, is no place in the code and stays as it is. */
  private static boolean needsLabel(Template.Exact instruction) {
    int at = instruction.op().targetOperand();
    if (at < 0) {
      return false;
    }
    return switch (targetOf(instruction)) {
      case Formula.Name label -> false;
      case Formula.Literal number ->
          instruction.op().kind(at) != OperandKind.ADDRESS || number.value().signum() >= 0;
      default -> true;
    };
  }

  private static Formula targetOf(Template.Exact jump) {
    return jump.operands().get(jump.op().targetOperand());
  }

  private static int target(Template.Exact jump, int at, int size) {
    OperandKind kind = jump.op().kind(jump.op().targetOperand());
    if (kind != OperandKind.ADDRESS && targetOf(jump) instanceof Formula.Literal distance) {
      long target = at + (kind == OperandKind.OFFSET ? 1 : -1) * distance.value().longValue();
      if (target >= 0 && target <= size) {
        return (int) target;
      }
    }
    throw Rejected.at(
        targetOf(jump).span(),
        "this target would move when other code is rewritten",
        "use a name, such as k, which stands for a label; addresses and distances are worked out afterwards");
  }
}
