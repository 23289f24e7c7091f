package stagebook.vm.code;

import java.util.List;

/**
 * One instruction of a machine. Each machine has an enum of these, and its assembler, disassembler,
 * help, completion and reference page all come from that enum.
 */
public interface Opcode {
  Description description();

  default String mnemonic() {
    return description().mnemonic();
  }

  default List<OperandKind.Parameter> parameters() {
    return description().parameters();
  }

  default OperandKind kind(int operand) {
    return parameters().get(operand).kind();
  }

  /**
   * Which operand names a place in the code, or -1. It need not go there, as a closure's does not.
   */
  default int targetOperand() {
    for (int operand = 0; operand < parameters().size(); operand++) {
      if (kind(operand).isTarget()) {
        return operand;
      }
    }
    return -1;
  }

  /** Whether its first operand is a register that it writes at once. */
  default boolean setsFirstOperand() {
    return description().flow() == Flow.NEXT
        && !parameters().isEmpty()
        && parameters().getFirst().isDestination();
  }

  /** Where control goes after an instruction. */
  enum Flow {
    NEXT,
    JUMP,
    BRANCH,
    CALL,
    /** A call that does not come back here. */
    TAIL_CALL,
    RETURN,
    /** To the newest handler, leaving every call on the way. */
    RAISE,
    HALT
  }

  /**
   * All that is said of an instruction.
   *
   * @param code its number in object files, written out because files outlive the enum's order
   * @param pops how many words it needs on the stack, besides any that its operands count
   * @param summary what it does, for help and the reference page
   * @param story what one execution did, as a template for {@code stagebook.vm.run.Narrator}
   */
  record Description(
      int code,
      String mnemonic,
      List<OperandKind.Parameter> parameters,
      Flow flow,
      int pops,
      String summary,
      String story) {}
}
