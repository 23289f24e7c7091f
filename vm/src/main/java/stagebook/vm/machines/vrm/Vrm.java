package stagebook.vm.machines.vrm;

import java.util.List;
import java.util.Optional;
import stagebook.vm.code.ByteFormat;
import stagebook.vm.code.Code;
import stagebook.vm.code.Notation;
import stagebook.vm.code.ObjectFormat;
import stagebook.vm.code.Opcode;
import stagebook.vm.code.WideFormat;
import stagebook.vm.run.Execution;
import stagebook.vm.run.Machine;
import stagebook.vm.run.Run;

/** The Virtual Register Machine: as many 32-bit registers as the code names. */
public final class Vrm implements Machine {
  public static final Vrm MACHINE = new Vrm();

  private Vrm() {}

  @Override
  public String name() {
    return "vrm";
  }

  @Override
  public String title() {
    return "the register machine VRM";
  }

  @Override
  public List<Opcode> opcodes() {
    return List.of(VrmOp.values());
  }

  @Override
  public Notation notation() {
    return Notation.SLANG;
  }

  @Override
  public Optional<ObjectFormat> objectFormat() {
    List<Opcode> original = opcodes().stream().filter(op -> ((VrmOp) op).isOriginal()).toList();
    ByteFormat course = new ByteFormat(this, "vrmo", 0, original);
    // The slides' code is refused if it is too large. Folded constants and spills must not be.
    return Optional.of(
        new WideFormat(
            course,
            code ->
                code.assembly().mayOutgrowCourse()
                    ? course.holds(code)
                    : course.hasOpcodesOf(code)));
  }

  @Override
  public boolean hasHeap() {
    return true;
  }

  @Override
  public Execution start(Code code, Run run) {
    return new VrmExecution(code, run);
  }
}
