package stagebook.vm.machines.mcvm;

import java.util.List;
import java.util.Optional;
import stagebook.vm.base.Source;
import stagebook.vm.code.Assembly;
import stagebook.vm.code.CallingConvention;
import stagebook.vm.code.Code;
import stagebook.vm.code.Notation;
import stagebook.vm.code.Opcode;
import stagebook.vm.run.Execution;
import stagebook.vm.run.Machine;
import stagebook.vm.run.Run;

/** MicroC's machine: globals, and a stack of frames that a frame pointer links. */
public final class Mcvm implements Machine {
  public static final Mcvm MACHINE = new Mcvm();
  public static final CallingConvention CONVENTION = new McvmConvention();

  /** How many calls may be active. The limit counts calls so that every engine agrees on it. */
  public static final int MAX_CALLS = 100_000;

  /** The most words on the stack. */
  public static final int MAX_STACK = 1 << 26;

  private Mcvm() {}

  @Override
  public String name() {
    return "mcvm";
  }

  @Override
  public String title() {
    return "MicroC's stack machine";
  }

  @Override
  public List<Opcode> opcodes() {
    return List.of(McvmOp.values());
  }

  @Override
  public Notation notation() {
    return McvmOp.NOTATION;
  }

  @Override
  public Assembly read(Source source) {
    return withScopes(new ListingReader().read(source));
  }

  @Override
  public Optional<CallingConvention> convention() {
    return Optional.of(CONVENTION);
  }

  @Override
  public Execution start(Code code, Run run) {
    return new McvmExecution(code, run);
  }
}
