package stagebook.vm.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stagebook.vm.base.Span;

/** One line of assembly: its labels, what it does and where it came from. */
public record Instruction(List<String> labels, Opcode op, List<Operand> operands, Origin origin) {
  public Instruction {
    if (operands.size() != op.parameters().size()) {
      throw new IllegalArgumentException(op + " cannot take " + operands);
    }
  }

  public static Instruction of(Origin origin, Opcode op, Operand... operands) {
    return new Instruction(List.of(), op, List.of(operands), origin);
  }

  public Span span() {
    return origin.span();
  }

  /** A numeric operand that fits a word. */
  public int number(int operand) {
    return ((Operand.Num) operands.get(operand)).value().intValueExact();
  }

  public Instruction withLabels(List<String> newLabels) {
    return new Instruction(List.copyOf(newLabels), op, operands, origin);
  }

  public Instruction withOperands(List<Operand> newOperands) {
    return new Instruction(labels, op, List.copyOf(newOperands), origin);
  }

  /** This instruction, naming another place in the code. */
  public Instruction withTarget(Operand target) {
    return withOperand(op.targetOperand(), target);
  }

  public Instruction withOperand(int at, Operand operand) {
    List<Operand> changed = new ArrayList<>(operands);
    changed.set(at, operand);
    return withOperands(changed);
  }

  public Instruction withOrigin(Origin newOrigin) {
    return new Instruction(labels, op, operands, newOrigin);
  }

  public Instruction withMoreLabels(List<String> more) {
    return withLabels(Stream.concat(labels.stream(), more.stream()).toList());
  }

  /** The label that it jumps to, calls or takes the address of, if it names one. */
  public Optional<String> target() {
    int at = op.targetOperand();
    return at >= 0 && operands.get(at) instanceof Operand.Name(String label)
        ? Optional.of(label)
        : Optional.empty();
  }
}
