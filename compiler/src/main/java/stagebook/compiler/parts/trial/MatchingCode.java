package stagebook.compiler.parts.trial;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import stagebook.compiler.back.peephole.PeepholeRule;
import stagebook.compiler.back.template.Formula;
import stagebook.compiler.back.template.Template;
import stagebook.vm.base.Span;
import stagebook.vm.code.Emitter;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Opcode;
import stagebook.vm.code.Operand;
import stagebook.vm.code.Origin;

/** A piece of code made at random to match the left side of a rule. */
final class MatchingCode {
  private final StateBuilder states;
  private final RandomChoices choices;
  private final Map<String, Operand> operands = new HashMap<>();
  private final Map<String, Instruction> instructions = new HashMap<>();

  private MatchingCode(StateBuilder states, RandomChoices choices) {
    this.states = states;
    this.choices = choices;
  }

  /** The window, and after it an instruction that halts. Labels have the rule's own names. */
  static List<Instruction> of(PeepholeRule rule, StateBuilder states, RandomChoices choices) {
    MatchingCode code = new MatchingCode(states, choices);
    Emitter out = new Emitter("", 0);
    for (Template item : rule.from()) {
      switch (item) {
        case Template.Label label -> out.label(label.name());
        case Template.Exact exact ->
            out.emit(item.span(), "halts", exact.op(), code.operands(exact));
        case Template.Hole hole -> {
          Instruction any = code.instructions.computeIfAbsent(hole.name(), code::any);
          out.emit(item.span(), "halts", any.op(), any.operands().toArray(Operand[]::new));
        }
      }
    }
    out.emit(Span.NONE, "goes on", states.machine.withFlow(Opcode.Flow.HALT));
    return out.instructions();
  }

  private Operand[] operands(Template.Exact exact) {
    Operand[] filled = new Operand[exact.operands().size()];
    for (int at = 0; at < filled.length; at++) {
      Formula formula = exact.operands().get(at);
      boolean target = exact.op().kind(at).isTarget();
      filled[at] =
          formula instanceof Formula.Name name
              ? operands.computeIfAbsent(
                  name.name(),
                  unused -> target ? Operand.of(name.name()) : states.operand(exact.op(), choices))
              : new Operand.Num(((Formula.Literal) formula).value());
    }
    return filled;
  }

  private Instruction any(String name) {
    List<Opcode.Flow> plain =
        List.of(Opcode.Flow.NEXT, Opcode.Flow.JUMP, Opcode.Flow.BRANCH, Opcode.Flow.HALT);
    Opcode op =
        choices.among(
            states.machine.opcodes().stream()
                .filter(choice -> plain.contains(choice.description().flow()))
                .toList());
    Operand[] filled =
        op.parameters().stream()
            .map(
                parameter ->
                    parameter.kind().isTarget()
                        ? Operand.of("elsewhere." + name)
                        : states.operand(op, choices))
            .toArray(Operand[]::new);
    return Instruction.of(Origin.NONE, op, filled);
  }
}
