package stagebook.vm.machines.vsm;

import java.util.List;
import java.util.Optional;
import stagebook.vm.code.ByteFormat;
import stagebook.vm.code.Code;
import stagebook.vm.code.Notation;
import stagebook.vm.code.ObjectFormat;
import stagebook.vm.code.Opcode;
import stagebook.vm.run.Execution;
import stagebook.vm.run.Machine;
import stagebook.vm.run.Run;

/** The Virtual Stack Machine: one stack of 32-bit words, with the variables at its bottom. */
public final class Vsm implements Machine {
  public static final Vsm MACHINE = new Vsm();

  private Vsm() {}

  @Override
  public String name() {
    return "vsm";
  }

  @Override
  public String title() {
    return "the stack machine VSM";
  }

  @Override
  public List<Opcode> opcodes() {
    return List.of(VsmOp.values());
  }

  @Override
  public Notation notation() {
    return Notation.SLANG;
  }

  @Override
  public Optional<ObjectFormat> objectFormat() {
    return Optional.of(new ByteFormat(this, "vsmo"));
  }

  @Override
  public Execution start(Code code, Run run) {
    return new VsmExecution(code, run);
  }
}
