package stagebook.vm.machines.mvm;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Words;
import stagebook.vm.code.Assembler;
import stagebook.vm.code.Assembly;
import stagebook.vm.code.Code;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Notation;
import stagebook.vm.code.Opcode;
import stagebook.vm.run.Execution;
import stagebook.vm.run.Machine;
import stagebook.vm.run.Run;

/** Minila's machine: a stack of natural numbers, and an environment of variables by name. */
public final class Mvm implements Machine {
  public static final Mvm MACHINE = new Mvm();

  private static final Notation NOTATION =
      new Notation("--", "", true, false, Optional.empty(), Map.of());

  private Mvm() {}

  @Override
  public String name() {
    return "mvm";
  }

  @Override
  public String title() {
    return "Minila's stack machine";
  }

  @Override
  public List<Opcode> opcodes() {
    return List.of(MvmOp.values());
  }

  @Override
  public Notation notation() {
    return NOTATION;
  }

  @Override
  public Execution start(Code code, Run run) {
    return new MvmExecution(code, run);
  }

  @Override
  public Assembly read(Source source) {
    Assembly assembly = Machine.super.read(withoutListEnd(source));
    checkDirections(Assembler.assemble(assembly));
    return assembly;
  }

  /** The slides write code as a list, {@code (push(1) | (quit | iln)):IList}. */
  private static Source withoutListEnd(Source source) {
    Matcher end =
        Pattern.compile("(?<=[|\\s])iln[\\s)]*+(:\\s*+IList)?\\s*+\\z").matcher(source.code());
    return end.find() ? source.keeping(List.of(source.span(0, end.start()))) : source;
  }

  /**
   * Refuses a negative distance: the machine has only natural numbers, which is why it has bjump.
   */
  private static void checkDirections(Code code) {
    for (Instruction jump : code.instructions()) {
      if (!jump.operands().isEmpty() && jump.op().kind(0).isTarget() && jump.number(0) < 0) {
        boolean back = jump.op() == MvmOp.BJUMP;
        throw Rejected.at(
            jump.span(),
            Words.quote(jump.op().mnemonic()) + " can only go " + (back ? "back" : "forward"),
            back ? "to go forward, use jump" : "to go back, use bjump");
      }
    }
  }
}
