package stagebook.vm.code;

import java.util.ArrayList;
import java.util.List;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** Collects instructions for a code generator, and hands out its labels. */
public final class Emitter {
  private final List<Instruction> instructions = new ArrayList<>();
  private final List<String> waitingLabels = new ArrayList<>();
  private final String labelPrefix;
  private int nextLabel;
  private Scope scope = Scope.TOP;
  private boolean carrying;

  /** Labels will be {@code labelPrefix} and a number that counts up from {@code firstLabel}. */
  public Emitter(String labelPrefix, int firstLabel) {
    this.labelPrefix = labelPrefix;
    this.nextLabel = firstLabel;
  }

  public String newLabel() {
    return labelPrefix + nextLabel++;
  }

  /** Puts a label on the next instruction. */
  public void label(String label) {
    waitingLabels.add(label);
  }

  /** Adds an instruction, and returns its index. */
  public int emit(Span span, String comment, Opcode op, Operand... operands) {
    return add(Instruction.of(origin(span, comment), op, operands));
  }

  /** The origin of an instruction that is about to be added. */
  public Origin origin(Span span, String comment) {
    return new Origin(span, comment, scope, carrying);
  }

  /** Adds an instruction that is made already, and returns its index. */
  public int add(Instruction instruction) {
    Job.checkpoint();
    instructions.add(waitingLabels.isEmpty() ? instruction : instruction.withLabels(waitingLabels));
    waitingLabels.clear();
    return instructions.size() - 1;
  }

  /** Marks all that {@code emission} adds as bringing in values from earlier cells. */
  public void carried(Runnable emission) {
    carrying = true;
    emission.run();
    carrying = false;
  }

  /** Says which function and variables the next instructions belong to. */
  public void enter(Scope newScope) {
    scope = newScope;
  }

  /** The index that the next instruction will have. */
  public int here() {
    return instructions.size();
  }

  /** The label of an instruction already added; it gets a new one if it has none. */
  public String labelAt(int index) {
    Instruction instruction = instructions.get(index);
    if (instruction.labels().isEmpty()) {
      instructions.set(index, instruction.withLabels(List.of(newLabel())));
    }
    return instructions.get(index).labels().getFirst();
  }

  /** Backpatching: fills in the target of a jump that was added earlier. */
  public void patch(int jump, String label) {
    instructions.set(jump, instructions.get(jump).withTarget(Operand.of(label)));
  }

  /** Puts a remark in front of the comment of an instruction already added, if there is one. */
  public void remark(int index, String remark) {
    if (index < instructions.size()) {
      Instruction instruction = instructions.get(index);
      String old = instruction.origin().comment();
      String comment = old.isEmpty() ? remark : Words.shorten(remark + "; " + old, 100);
      instructions.set(index, instruction.withOrigin(instruction.origin().withComment(comment)));
    }
  }

  public List<Instruction> instructions() {
    if (!waitingLabels.isEmpty()) {
      throw new IllegalStateException("no instruction follows " + waitingLabels);
    }
    return List.copyOf(instructions);
  }
}
