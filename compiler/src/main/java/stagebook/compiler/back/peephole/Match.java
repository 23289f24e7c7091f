package stagebook.compiler.back.peephole;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import stagebook.compiler.back.template.Arithmetic;
import stagebook.compiler.back.template.Formula;
import stagebook.compiler.back.template.Template;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Operand;
import stagebook.vm.code.OperandKind;

/** What a rule's variables stand for at one place in the code. */
public final class Match {
  private final PeepholeRule rule;
  private final List<Instruction> ahead;
  private final List<Instruction> window;
  private final Arithmetic arithmetic;
  private final Map<String, List<String>> labels = new HashMap<>();
  private final Map<String, Operand> operands = new HashMap<>();
  private final Map<String, Instruction> instructions = new HashMap<>();

  /** A match at the start of {@code ahead}, where the opcodes are known to be right. */
  Match(PeepholeRule rule, List<Instruction> ahead, Arithmetic arithmetic) {
    this.rule = rule;
    this.ahead = ahead;
    this.window = List.copyOf(ahead.subList(0, rule.width()));
    this.arithmetic = arithmetic;
  }

  boolean holds() {
    int at = 0;
    boolean labelShown = false;
    for (Template item : rule.from()) {
      Instruction instruction = ahead.get(at);
      // Control may arrive at a label from elsewhere, so one that the rule does not show blocks it.
      // That of the first instruction is safe, if there is a first instruction to pass it on to.
      boolean free =
          labelShown || instruction.labels().isEmpty() || (at == 0 && !rule.to().isEmpty());
      boolean matches =
          switch (item) {
            case Template.Label label -> bind(label, instruction);
            case Template.Hole hole ->
                free
                    && same(
                        instructions.computeIfAbsent(hole.name(), name -> instruction),
                        instruction);
            case Template.Exact exact -> free && bind(exact, instruction);
          };
      if (!matches) {
        return false;
      }
      labelShown = item instanceof Template.Label;
      at += labelShown ? 0 : 1;
    }
    return jumpsMeetTheirLabels()
        && rule.guard()
            .map(guard -> value(guard).filter(truth -> truth.signum() != 0).isPresent())
            .orElse(true);
  }

  private boolean bind(Template.Label label, Instruction instruction) {
    labels.put(label.name(), instruction.labels());
    return !instruction.labels().isEmpty();
  }

  private boolean bind(Template.Exact exact, Instruction instruction) {
    for (int at = 0; at < exact.operands().size(); at++) {
      Operand actual = instruction.operands().get(at);
      boolean matches =
          switch (exact.operands().get(at)) {
            case Formula.Literal literal -> actual.equals(new Operand.Num(literal.value()));
            // A target that is still a number is no place in the code, and so no label.
            case Formula.Name name ->
                !(exact.op().kind(at).isTarget() && actual instanceof Operand.Num)
                    && actual.equals(operands.computeIfAbsent(name.name(), unused -> actual));
            default -> false;
          };
      if (!matches) {
        return false;
      }
    }
    return true;
  }

  private boolean jumpsMeetTheirLabels() {
    return labels.entrySet().stream()
        .allMatch(
            label ->
                !(operands.get(label.getKey()) instanceof Operand.Name(String target))
                    || label.getValue().contains(target));
  }

  /** The right side filled in, unless one of its operands has no value that fits. */
  Optional<Replacement> replacement(Supplier<String> newLabel) {
    for (Template item : rule.to()) {
      if (item instanceof Template.Label label) {
        labels.computeIfAbsent(label.name(), unused -> List.of(newLabel.get()));
      }
    }
    boolean firstIsPlaced =
        rule.from().getFirst() instanceof Template.Label first && rule.places(first.name());
    List<String> waiting = new ArrayList<>(firstIsPlaced ? List.of() : window.getFirst().labels());
    List<Instruction> added = new ArrayList<>();
    for (Template item : rule.to()) {
      if (item instanceof Template.Label label) {
        waiting.addAll(labelsOf(label.name()));
        continue;
      }
      Optional<Instruction> filled =
          item instanceof Template.Hole hole
              ? Optional.ofNullable(instructions.get(hole.name()))
              : fill((Template.Exact) item);
      if (filled.isEmpty()) {
        return Optional.empty();
      }
      added.add(filled.get().withLabels(waiting));
      waiting.clear();
    }
    if (!waiting.isEmpty() && ahead.size() == window.size()) {
      return Optional.empty();
    }
    if (rule.from().getLast() instanceof Template.Label end) {
      waiting.removeAll(Set.copyOf(labelsOf(end.name())));
    }
    return Optional.of(new Replacement(window, List.copyOf(added), List.copyOf(waiting)));
  }

  private Optional<Instruction> fill(Template.Exact exact) {
    List<Operand> filled = new ArrayList<>();
    for (int at = 0; at < exact.operands().size(); at++) {
      Formula formula = exact.operands().get(at);
      OperandKind kind = exact.op().kind(at);
      if (formula instanceof Formula.Name name
          && (kind.isTarget() || kind == OperandKind.VARIABLE)) {
        Operand matched = operands.get(name.name());
        filled.add(matched == null ? Operand.of(labelsOf(name.name()).getFirst()) : matched);
        continue;
      }
      Optional<BigInteger> number = value(formula).filter(value -> Arithmetic.fits(value, kind));
      if (number.isEmpty()) {
        return Optional.empty();
      }
      filled.add(new Operand.Num(number.get()));
    }
    Instruction made =
        new Instruction(
            List.of(),
            exact.op(),
            List.copyOf(filled),
            window.getLast().origin().withComment(rule.name()));
    // An instruction that survives keeps its origin, so that a fault stays where it was.
    return Optional.of(window.stream().filter(old -> same(old, made)).findFirst().orElse(made));
  }

  private List<String> labelsOf(String variable) {
    return Objects.requireNonNull(labels.get(variable));
  }

  private Optional<BigInteger> value(Formula formula) {
    return arithmetic.evaluate(
        formula,
        leaf ->
            ((Operand.Num) Objects.requireNonNull(operands.get(((Formula.Name) leaf).name())))
                .value());
  }

  private static boolean same(Instruction one, Instruction other) {
    return one.op().equals(other.op()) && one.operands().equals(other.operands());
  }
}
