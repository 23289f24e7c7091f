package stagebook.vm.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How a course writes its machine's code.
 *
 * @param comment what starts a comment in files that we write
 * @param addressPrefix what stands before an address: the {@code l} of {@code jmp l8}
 * @param bracketed whether operands stand in brackets: {@code push(5)}
 * @param labelled whether the course writes labels; if not, files hold assembled code
 * @param bareNumber the instruction that a number on its own stands for, if any
 * @param aliases other spellings of mnemonics, in lower case
 */
public record Notation(
    String comment,
    String addressPrefix,
    boolean bracketed,
    boolean labelled,
    Optional<Opcode> bareNumber,
    Map<String, Opcode> aliases) {

  /** Griffin's notation, for VRM and VSM. */
  public static final Notation SLANG =
      new Notation("%", "l", false, true, Optional.empty(), Map.of());

  /** An instruction without its labels. */
  public String spell(Instruction instruction) {
    List<String> operands = new ArrayList<>();
    for (int at = 0; at < instruction.operands().size(); at++) {
      operands.add(spell(instruction.op().kind(at), instruction.operands().get(at)));
    }
    return join(instruction.op(), operands);
  }

  public String spell(OperandKind kind, Operand operand) {
    if (operand instanceof Operand.Num && kind == OperandKind.REGISTER) {
      return "r" + operand;
    }
    return operand instanceof Operand.Num && kind == OperandKind.ADDRESS
        ? addressPrefix + operand
        : operand.toString();
  }

  /** How an instruction is written, with the names of its operands: {@code add d a b}. */
  public String signature(Opcode op) {
    return join(op, op.parameters().stream().map(OperandKind.Parameter::name).toList());
  }

  private String join(Opcode op, List<String> operands) {
    if (operands.isEmpty()) {
      return op.mnemonic();
    }
    return bracketed
        ? op.mnemonic() + "(" + String.join(", ", operands) + ")"
        : op.mnemonic() + " " + String.join(" ", operands);
  }
}
