package stagebook.kernel.view.table;

import java.util.ArrayList;
import java.util.List;
import stagebook.compiler.shape.Cell;
import stagebook.compiler.shape.Mark;
import stagebook.vm.code.Code;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Notation;
import stagebook.vm.code.Opcode;
import stagebook.vm.code.Operand;
import stagebook.vm.code.OperandKind;

/** Spells instructions so that pointing at a mnemonic, a register or a target explains it. */
final class InstructionCells {
  private final Code code;
  private final Notation notation;

  InstructionCells(Code code) {
    this.code = code;
    this.notation = code.instructionSet().notation();
  }

  Cell symbolic(int index) {
    return cell(index, written(index));
  }

  Cell assembled(int index) {
    return cell(index, code.get(index));
  }

  /** Assembled, to stand beside the symbolic form, which has the explanations. */
  Cell bare(int index) {
    return Cell.of(
        assembled(index).parts().stream()
            .map(part -> new Cell.Part(part.text(), part.mark()))
            .toList());
  }

  /** Assembled, except that registers keep their names. */
  Cell named(int index) {
    Instruction assembled = code.get(index);
    List<Operand> operands = new ArrayList<>();
    for (int at = 0; at < assembled.operands().size(); at++) {
      boolean register = assembled.op().kind(at) == OperandKind.REGISTER;
      operands.add((register ? written(index) : assembled).operands().get(at));
    }
    return cell(index, assembled.withOperands(operands));
  }

  private Instruction written(int index) {
    return code.assembly().instructions().get(index);
  }

  private Cell cell(int index, Instruction shown) {
    String text = notation.spell(shown);
    Opcode op = shown.op();
    int done = text.startsWith(op.mnemonic()) ? op.mnemonic().length() : text.length();
    List<Cell.Part> parts = new ArrayList<>();
    parts.add(new Cell.Part(text.substring(0, done), Mark.KEYWORD, code.instructionSet().help(op)));
    for (int at = 0; at < shown.operands().size(); at++) {
      String operand = notation.spell(op.kind(at), shown.operands().get(at));
      int start = text.indexOf(operand, done);
      if (start >= 0) {
        parts.add(new Cell.Part(text.substring(done, start)));
        parts.add(new Cell.Part(operand, Mark.NONE, tip(index, at)));
        done = start + operand.length();
      }
    }
    parts.add(new Cell.Part(text.substring(done)));
    return Cell.of(parts);
  }

  private String tip(int index, int operand) {
    OperandKind kind = code.get(index).op().kind(operand);
    if (kind == OperandKind.REGISTER) {
      String number = notation.spell(kind, code.get(index).operands().get(operand));
      String name = notation.spell(kind, written(index).operands().get(operand));
      return name.equals(number) ? "register " + number : number + " holds " + name;
    }
    int target = kind.isTarget() ? code.target(index) : -1;
    return target < 0 ? "" : "to " + code.spellAddress(target) + ": " + code.spell(target);
  }
}
