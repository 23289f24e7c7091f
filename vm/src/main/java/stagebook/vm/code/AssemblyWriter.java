package stagebook.vm.code;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import stagebook.vm.base.Job;

/** Writes code as an assembly file that {@link AssemblyReader} reads back. */
public final class AssemblyWriter {
  /** Comments line up at this column unless an instruction reaches past it. */
  private static final int COMMENT_COLUMN = 28;

  private AssemblyWriter() {}

  public static String write(Code code) {
    code.assembly().checkWritable();
    Notation notation = code.instructionSet().notation();
    StringBuilder text = new StringBuilder();
    code.assembly().entry().ifPresent(entry -> text.append(code.addressOf(entry)).append(":\n"));
    for (int index = 0; index < code.size(); index++) {
      Job.checkpoint();
      Instruction instruction = code.assembly().instructions().get(index);
      String line = notation.labelled() ? symbolic(instruction, notation) : code.spell(index);
      text.append(line);
      String comment = instruction.origin().comment();
      if (!comment.isEmpty()) {
        text.repeat(" ", Math.max(1, COMMENT_COLUMN - line.length()));
        text.append(notation.comment()).append(' ').append(comment.replace('\n', ' '));
      }
      text.append('\n');
    }
    return text.toString();
  }

  private static String symbolic(Instruction instruction, Notation notation) {
    String labels = instruction.labels().stream().map(label -> label + ": ").collect(joining());
    List<Operand> operands = new ArrayList<>(instruction.operands());
    for (int at = 0; at < operands.size(); at++) {
      // A Slang variable may be called r4 without being register 4.
      if (instruction.op().kind(at) == OperandKind.REGISTER
          && operands.get(at) instanceof Operand.Name(String name)
          && AssemblyReader.looksNumbered(name)) {
        operands.set(at, Operand.of(name + "."));
      }
    }
    return labels
        + " ".repeat(Math.max(0, 6 - labels.length()))
        + notation.spell(instruction.withOperands(operands));
  }
}
