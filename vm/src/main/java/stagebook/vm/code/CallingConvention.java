package stagebook.vm.code;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How a stack machine calls a function, and what lies where in its frame. Code generators, pictures
 * of frames and the checks of students' code all ask here. Offsets count from the frame pointer.
 */
public interface CallingConvention {
  /** The offset of one of a function's {@code arguments}, counted from 0 as the source has them. */
  int argument(int index, int arguments);

  /** The offset of the first word of the locals. */
  int firstLocal(int arguments);

  int returnAddress();

  int savedFramePointer();

  /** Whether it is the callee that saves the frame pointer, one step after the call. */
  boolean calleeSavesFramePointer();

  /** The instruction that calls a function whose arguments have been pushed. */
  Instruction call(Origin origin, String function, int arguments);

  /** What a function starts with, before it can use its frame. */
  List<Instruction> enter(Origin origin, int locals);

  /** The instruction that drops a frame and returns the value on top of it. */
  Instruction leave(Origin origin, int arguments, int locals);

  /** How many arguments a call passes, as far as the code shows that. */
  int argumentsAt(Code code, int site);

  /** The first of the arguments of hand-written code, as variables without names. */
  default List<Variable> namelessArguments(int arguments, int most) {
    return IntStream.range(0, Math.min(arguments, most))
        .mapToObj(
            index -> new Variable("", Role.ARGUMENT, new Place.InFrame(argument(index, arguments))))
        .toList();
  }

  /** A call's arguments in the order in which they are pushed. */
  default <T> List<T> inPushOrder(List<T> arguments) {
    return argument(0, 2) < argument(1, 2) ? arguments : arguments.reversed();
  }

  /** Code to put in front of {@code written}, which calls one of its functions and then halts. */
  default Assembly caller(Assembly written, String function, List<Integer> arguments) {
    InstructionSet set = written.instructionSet();
    List<Instruction> code = new ArrayList<>();
    inPushOrder(arguments)
        .forEach(value -> code.add(Instruction.of(Origin.NONE, set.push(), Operand.of(value))));
    code.add(call(Origin.NONE, function, arguments.size()));
    code.add(Instruction.of(Origin.NONE, set.withFlow(Opcode.Flow.HALT)));
    return written.withInstructions(code);
  }
}
