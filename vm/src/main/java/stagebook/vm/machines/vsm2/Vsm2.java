package stagebook.vm.machines.vsm2;

import java.util.List;
import stagebook.vm.code.Code;
import stagebook.vm.code.Notation;
import stagebook.vm.code.Opcode;
import stagebook.vm.run.Execution;
import stagebook.vm.run.Machine;
import stagebook.vm.run.Run;

/** VSM.2: a stack of tagged words that holds globals, frames and handlers, and a heap. */
public final class Vsm2 implements Machine {
  public static final Vsm2 MACHINE = new Vsm2();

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
  public Execution start(Code code, Run run) {
    throw new UnsupportedOperationException("vsm2 does not run yet");
  }
}
