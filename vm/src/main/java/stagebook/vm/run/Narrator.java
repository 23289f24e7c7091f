package stagebook.vm.run;

import java.util.Optional;
import stagebook.vm.base.Span;
import stagebook.vm.code.Code;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Opcode;
import stagebook.vm.code.OperandKind;

/**
 * One step of a machine. It is made before the step and read after it, so it can tell what happened
 * by filling in the instruction's story, without knowing what any instruction means:
 *
 * <ul>
 *   <li>{@code {0}}, {@code {1}}, {@code {2}}: an operand, by its name if it has one;
 *   <li>{@code {old0}} and so on: a register operand's content before; {@code {new0}}: after;
 *   <li>{@code {top}}, {@code {under}}: the two top words before; {@code {new}}: the top after;
 *   <li>{@code {next}}: the address that control went to;
 *   <li>{@code {yes|no}}: the first text if the branch was taken, else the second.
 * </ul>
 */
final class Narrator implements Step {
  private static final String[] NO_REGISTERS = {};

  private final Execution machine;
  private final Code code;
  private final int index;
  private boolean jumps;
  private String top = "";
  private String under = "";
  private String[] registersBefore = NO_REGISTERS;

  Narrator(Execution machine) {
    this.machine = machine;
    this.code = machine.code;
    this.index = code.indexAt(machine.pc);
  }

  /** Notes what the step is about to change, which its sentence and its snapshot need. */
  void lookBefore() {
    Instruction next = code.get(index);
    machine.watching(next);
    jumps = flow() == Opcode.Flow.BRANCH && machine.willJump(next);
    top = machine.peek(0);
    under = machine.peek(1);
    registersBefore = new String[next.operands().size()];
    for (int operand = 0; operand < registersBefore.length; operand++) {
      registersBefore[operand] = content(operand);
    }
  }

  @Override
  public long number() {
    return machine.run.steps();
  }

  @Override
  public int instruction() {
    return index;
  }

  @Override
  public Span span() {
    return code.get(index).span();
  }

  @Override
  public String action() {
    return code.spell(index);
  }

  @Override
  public Opcode.Flow flow() {
    return code.get(index).op().description().flow();
  }

  @Override
  public Optional<String> resultRegister() {
    if (code.get(index).op().setsFirstOperand()) {
      return Optional.of("r" + code.get(index).number(0));
    }
    int site = code.indexAt(machine.pc) - 1;
    if (flow() != Opcode.Flow.RETURN || site < 0) {
      return Optional.empty();
    }
    Instruction call = code.get(site);
    return call.operands().isEmpty() || call.op().kind(0) != OperandKind.REGISTER
        ? Optional.empty()
        : Optional.of("r" + call.number(0));
  }

  @Override
  public String function() {
    return code.get(index).origin().scope().function();
  }

  @Override
  public int depth() {
    return machine.depth();
  }

  @Override
  public Snapshot snapshot() {
    return machine.snapshot();
  }

  @Override
  public String sentence() {
    String story = machine.story(code.get(index));
    StringBuilder sentence = new StringBuilder();
    int done = 0;
    for (int open = story.indexOf('{'); open >= 0; open = story.indexOf('{', done)) {
      int close = story.indexOf('}', open);
      sentence.append(story, done, open).append(fill(story.substring(open + 1, close)));
      done = close + 1;
    }
    return sentence.append(story, done, story.length()).toString();
  }

  private String fill(String blank) {
    int bar = blank.indexOf('|');
    if (bar >= 0) {
      return jumps ? blank.substring(0, bar) : blank.substring(bar + 1);
    }
    int operand = blank.charAt(blank.length() - 1) - '0';
    return switch (blank) {
      case "top" -> top;
      case "under" -> under;
      case "new" -> machine.peek(0);
      case "next" -> code.instructionSet().notation().addressPrefix() + machine.pc;
      case "0", "1", "2" -> operandName(operand);
      case "old0", "old1", "old2" -> registersBefore[operand];
      case "new0", "new1", "new2" -> content(operand);
      default -> throw new IllegalArgumentException("no blank is called " + blank);
    };
  }

  private String operandName(int operand) {
    OperandKind kind = code.get(index).op().kind(operand);
    Instruction written =
        kind == OperandKind.REGISTER ? code.assembly().instructions().get(index) : code.get(index);
    return code.instructionSet().notation().spell(kind, written.operands().get(operand));
  }

  private String content(int operand) {
    Instruction instruction = code.get(index);
    return instruction.op().kind(operand) == OperandKind.REGISTER
        ? machine.register(instruction.number(operand))
        : "";
  }
}
