package stagebook.compiler.lang.uc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import stagebook.vm.code.Emitter;
import stagebook.vm.code.Instruction;
import stagebook.vm.machines.ucvm.UcvmOp;

/** The finished code from some point to its function's end. It grows at the front. */
final class Continuation {
  private sealed interface Line {}

  private record Label(String name) implements Line {}

  private record Order(Instruction instruction) implements Line {}

  // The front of the code is the end of this list.
  private final List<Line> lines = new ArrayList<>();
  private final Supplier<String> newLabel;

  Continuation(Supplier<String> newLabel) {
    this.newLabel = newLabel;
  }

  void push(Instruction instruction) {
    lines.add(new Order(instruction));
  }

  void push(String label) {
    lines.add(new Label(label));
  }

  /** Takes away the first line. */
  void pop() {
    lines.removeLast();
  }

  /** The instruction that the code starts with, unless it starts with a label. */
  Optional<Instruction> first() {
    return instructionAt(0);
  }

  Optional<Instruction> first(UcvmOp op) {
    return first().filter(instruction -> instruction.op().equals(op));
  }

  Optional<Instruction> firstBranch() {
    return first(UcvmOp.IFZERO).or(() -> first(UcvmOp.IFNZRO));
  }

  Optional<String> firstLabel() {
    return !lines.isEmpty() && lines.getLast() instanceof Label(String name)
        ? Optional.of(name)
        : Optional.empty();
  }

  /** The {@code RET} that the code starts with, looking past one label. */
  Optional<Instruction> firstReturn() {
    return instructionAt(firstLabel().isPresent() ? 1 : 0)
        .filter(instruction -> instruction.op().equals(UcvmOp.RET));
  }

  /** A label that leads to this code: its own, that of its first jump, or a new one. */
  String label() {
    Optional<String> known =
        firstLabel()
            .or(() -> first(UcvmOp.GOTO).map(jump -> jump.operands().getFirst().toString()));
    if (known.isPresent()) {
      return known.get();
    }
    String label = newLabel.get();
    push(label);
    return label;
  }

  void writeTo(Emitter out) {
    for (Line line : lines.reversed()) {
      switch (line) {
        case Label label -> out.label(label.name());
        case Order order -> out.add(order.instruction());
      }
    }
  }

  private Optional<Instruction> instructionAt(int index) {
    return index < lines.size()
            && lines.get(lines.size() - 1 - index) instanceof Order(Instruction instruction)
        ? Optional.of(instruction)
        : Optional.empty();
  }
}
