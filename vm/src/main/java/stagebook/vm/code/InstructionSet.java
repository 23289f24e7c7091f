package stagebook.vm.code;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;

/** A machine's instructions, and how its code is written and stored. */
public interface InstructionSet {
  /** The name in {@code --on}, which is also the extension of its assembly files. */
  String name();

  /** The name in prose: "the register machine VRM". */
  String title();

  List<Opcode> opcodes();

  Notation notation();

  default Optional<ObjectFormat> objectFormat() {
    return Optional.empty();
  }

  /** How many addresses an instruction takes. */
  default int size(Opcode op) {
    return 1;
  }

  /** The address of the first instruction. */
  default int firstAddress(Assembly assembly) {
    return 0;
  }

  /** Reads hand-written or saved assembly. */
  default Assembly read(Source source) {
    return withScopes(new AssemblyReader(this, source).read());
  }

  /** Code from a file, with each instruction in its function, on a machine that can tell. */
  default Assembly withScopes(Assembly written) {
    return written;
  }

  /** The instruction that a word spells, in any case. */
  default Optional<Opcode> opcode(String mnemonic) {
    for (Opcode op : opcodes()) {
      if (op.mnemonic().equalsIgnoreCase(mnemonic)) {
        return Optional.of(op);
      }
    }
    return Optional.ofNullable(notation().aliases().get(mnemonic.toLowerCase(Locale.ROOT)));
  }

  /** Refuses a word that is no instruction, if there is more to say than that. */
  default void refuseIfKnownElsewhere(Span word) {}

  /** Its first instruction with a given flow, such as the one that halts. */
  default Opcode withFlow(Opcode.Flow flow) {
    return opcodes().stream()
        .filter(op -> op.description().flow() == flow)
        .findFirst()
        .orElseThrow();
  }

  /** On a stack machine, the instruction that pushes a constant: the first that takes only one. */
  default Opcode push() {
    return opcodes().stream()
        .filter(op -> op.parameters().size() == 1)
        .filter(op -> op.kind(0) == OperandKind.CONSTANT || op.kind(0) == OperandKind.NATURAL)
        .findFirst()
        .orElseThrow();
  }

  /** How its functions are called, if it is a stack machine that has any. */
  default Optional<CallingConvention> convention() {
    return Optional.empty();
  }

  /** One line on how an instruction is written and what it does. */
  default String help(Opcode op) {
    return notation().signature(op) + ": " + op.description().summary();
  }
}
