package stagebook.compiler.parts.trial;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import stagebook.vm.base.Span;
import stagebook.vm.code.Assembly;
import stagebook.vm.code.CallingConvention;
import stagebook.vm.code.Emitter;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Opcode;
import stagebook.vm.code.Operand;
import stagebook.vm.run.Machine;

/**
 * Puts one stack machine into a random state, by writing code for it. Rules are then tried on the
 * real machine, and no second account of its instructions can be wrong.
 */
abstract class StateBuilder {
  /** A rule that names a slot beyond this one is not tested. */
  static final int MAX_SLOT = 100;

  private static final String FRAME = ".frame";

  final Machine machine;

  StateBuilder(Machine machine) {
    this.machine = machine;
  }

  static Optional<StateBuilder> of(Machine machine) {
    return switch (machine.name()) {
      case "vsm" -> Optional.of(new VsmStateBuilder(machine));
      case "vsm2" -> Optional.of(new Vsm2StateBuilder(machine));
      case "mvm" -> Optional.of(new MvmStateBuilder(machine));
      case "mcvm" -> Optional.of(new McvmStateBuilder(machine));
      case "ucvm" -> Optional.of(new UcvmStateBuilder(machine));
      default -> Optional.empty();
    };
  }

  /** An operand, other than a target, such as a compiler might give the instruction. */
  abstract Operand operand(Opcode op, RandomChoices choices);

  /** Makes the variables and the frame that the code uses, and returns whether it uses any. */
  abstract boolean setUp(List<Instruction> code, RandomChoices choices, Emitter out);

  /** Whether a fault of this instruction is the program's, which an optimiser must keep. */
  abstract boolean mayFail(Opcode op);

  /**
   * Writes a function for a call to go to. It has effects, so that the call cannot go unnoticed.
   */
  void callee(Instruction call, int identity, List<Instruction> code, Emitter out) {
    throw new IllegalStateException(machine.name() + " has no calls");
  }

  /** The whole program, from its instructions. */
  Assembly program(List<Instruction> instructions) {
    return new Assembly(machine, instructions);
  }

  /** Whether an instruction, given this stack, would use an address that is no variable's. */
  boolean strays(Opcode op, List<String> stack, List<Instruction> code) {
    return false;
  }

  final void push(BigInteger value, Emitter out) {
    out.emit(Span.NONE, "", machine.push(), new Operand.Num(value));
  }

  /** Calls the code that comes next with random arguments, so that it runs in a frame. */
  final void enterFrame(int arguments, int locals, RandomChoices choices, Emitter out) {
    CallingConvention convention = machine.convention().orElseThrow();
    for (int pushed = 0; pushed < arguments; pushed++) {
      push(choices.value(), out);
    }
    out.add(convention.call(out.origin(Span.NONE, ""), FRAME, arguments));
    out.emit(Span.NONE, "returns", machine.withFlow(Opcode.Flow.HALT));
    out.label(FRAME);
    convention.enter(out.origin(Span.NONE, ""), locals).forEach(out::add);
  }

  static void emit(Emitter out, Opcode op, int... operands) {
    out.emit(Span.NONE, "", op, Operand.numbers(operands));
  }

  /** The different first operands of the given kinds of instruction. */
  static List<Operand> operandsOf(List<Instruction> code, Opcode... ops) {
    return code.stream()
        .filter(instruction -> List.of(ops).contains(instruction.op()))
        .map(instruction -> instruction.operands().getFirst())
        .distinct()
        .toList();
  }

  static List<Integer> slotsOf(List<Instruction> code, Opcode... ops) {
    return operandsOf(code, ops).stream()
        .map(slot -> Math.clamp(((Operand.Num) slot).value().longValue(), -MAX_SLOT, MAX_SLOT))
        .toList();
  }
}
