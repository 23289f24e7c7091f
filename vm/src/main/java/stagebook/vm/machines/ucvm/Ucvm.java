package stagebook.vm.machines.ucvm;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;
import stagebook.vm.code.Assembly;
import stagebook.vm.code.CallingConvention;
import stagebook.vm.code.Code;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Notation;
import stagebook.vm.code.ObjectFormat;
import stagebook.vm.code.Opcode;
import stagebook.vm.code.Operand;
import stagebook.vm.run.Execution;
import stagebook.vm.run.Machine;
import stagebook.vm.run.Run;

/**
 * The machine of micro-C: one store of words, with the globals at its bottom and frames above.
 *
 * <p>Its code has two layouts. In that of 2002, word 0 holds a start address. In the textbook's, a
 * run starts at address 0, which an {@link Assembly} says by {@code LDARGS} or by an entry of 0.
 */
public final class Ucvm implements Machine {
  public static final Ucvm MACHINE = new Ucvm();
  public static final CallingConvention CONVENTION = new UcvmConvention();

  private Ucvm() {}

  @Override
  public String name() {
    return "ucvm";
  }

  @Override
  public String title() {
    return "micro-C's stack machine";
  }

  @Override
  public List<Opcode> opcodes() {
    return List.of(UcvmOp.values());
  }

  @Override
  public Notation notation() {
    return UcvmOp.NOTATION;
  }

  @Override
  public Optional<ObjectFormat> objectFormat() {
    return Optional.of(new OutFormat());
  }

  @Override
  public int size(Opcode op) {
    return 1 + op.parameters().size();
  }

  @Override
  public int firstAddress(Assembly assembly) {
    return assembly.entry().equals(Optional.of(Operand.of(0)))
            || loadsArguments(assembly).isPresent()
        ? 0
        : 1;
  }

  @Override
  public Assembly read(Source source) {
    Assembly assembly = Machine.super.read(source);
    Optional<Instruction> loading = loadsArguments(assembly);
    if (loading.isPresent()
        && assembly.entry().filter(entry -> !entry.equals(Operand.of(0))).isPresent()) {
      throw Rejected.at(
          loading.get().span(),
          "code with LDARGS starts at address 0, so it cannot have a start address",
          "remove one of the two");
    }
    return assembly;
  }

  @Override
  public void refuseIfKnownElsewhere(Span word) {
    ListC.refuseMnemonic(word);
  }

  @Override
  public Optional<CallingConvention> convention() {
    return Optional.of(CONVENTION);
  }

  @Override
  public Execution start(Code code, Run run) {
    return new UcvmExecution(code, run);
  }

  /**
   * Where the first {@code STOP} that is reached leads. It is empty in the textbook's layout, and
   * for hand-written code that only ends with a {@code STOP}.
   */
  static OptionalInt startAddress(Code code) {
    if (code.address(0) == 0) {
      return OptionalInt.empty();
    }
    if (code.assembly().entry().isPresent()) {
      return OptionalInt.of(code.addressOf(code.assembly().entry().get()));
    }
    return IntStream.range(1, code.size())
        .filter(index -> code.get(index - 1).op().equals(UcvmOp.STOP))
        .map(code::address)
        .findFirst();
  }

  private static Optional<Instruction> loadsArguments(Assembly assembly) {
    return assembly.instructions().stream()
        .filter(instruction -> instruction.op().equals(UcvmOp.LDARGS))
        .findFirst();
  }
}
