package stagebook.vm.machines.vsm2;

import java.util.List;
import java.util.Optional;
import stagebook.vm.code.Assembly;
import stagebook.vm.code.ByteFormat;
import stagebook.vm.code.CallingConvention;
import stagebook.vm.code.Code;
import stagebook.vm.code.Notation;
import stagebook.vm.code.ObjectFormat;
import stagebook.vm.code.Opcode;
import stagebook.vm.code.WideFormat;
import stagebook.vm.run.Execution;
import stagebook.vm.run.Machine;
import stagebook.vm.run.Run;

/** VSM.2: a stack of tagged words that holds globals, frames and handlers, and a heap. */
public final class Vsm2 implements Machine {
  public static final Vsm2 MACHINE = new Vsm2();

  /** The most words on the stack, where the globals lie too. */
  public static final int STACK_WORDS = Vsm2Stack.MAX_WORDS;

  static final CallingConvention CONVENTION = new Vsm2Convention();

  private Vsm2() {}

  @Override
  public String name() {
    return "vsm2";
  }

  @Override
  public String title() {
    return "the stack machine VSM.2";
  }

  @Override
  public List<Opcode> opcodes() {
    return List.of(Vsm2Op.values());
  }

  @Override
  public Notation notation() {
    return Notation.SLANG;
  }

  @Override
  public Optional<CallingConvention> convention() {
    return Optional.of(CONVENTION);
  }

  /** Version 1 is the course's format, for the course's instructions; version 2 holds any code. */
  @Override
  public Optional<ObjectFormat> objectFormat() {
    List<Opcode> original =
        opcodes().stream().filter(op -> op.description().code() <= Vsm2Codes.LOCALS).toList();
    ByteFormat course = new ByteFormat(this, "vsm2o", 1, original);
    return Optional.of(new WideFormat(course, course::holds));
  }

  @Override
  public Assembly withScopes(Assembly written) {
    return FunctionFinder.withScopes(written);
  }

  @Override
  public boolean hasHeap() {
    return true;
  }

  @Override
  public Execution start(Code code, Run run) {
    return new Vsm2Execution(code, run);
  }
}
