package stagebook.vm.machines.vsm2;

import stagebook.vm.code.Tagged;
import stagebook.vm.heap.Heap;

/**
 * The instructions that are too long for {@link Vsm2Loop}, but need neither input, output nor a
 * collection. Each first tests all that it needs, and is left to {@link Vsm2Execution} if that
 * fails.
 */
record Vsm2Steps(Vsm2Codes decoded, Vsm2Stack stack, Heap heap) {
  /** Does the instruction at the stack's pc, if it can, and says whether it did. */
  boolean step() {
    int at = stack.pc;
    if (!isInstruction(at)) {
      return false;
    }
    int operand = decoded.operand(at);
    return switch (decoded.opcode(at)) {
      case Vsm2Codes.LOCALS -> locals(operand);
      case Vsm2Codes.DEREF -> deref(operand);
      case Vsm2Codes.ASSIGN -> assign();
      case Vsm2Codes.CALLC ->
          stack.has(stack.sp - operand) && call(codeOf(stack.fromTop(operand)), 0);
      case Vsm2Codes.CALLI -> stack.sp > 0 && call(stack.fromTop(1), 1);
      case Vsm2Codes.TAIL -> tail(operand, decoded.second[at]);
      case Vsm2Codes.TRY -> pushHandler(operand);
      case Vsm2Codes.UNTRY -> removeHandler();
      default -> false;
    };
  }

  /** A closure's code; any other word stands for itself. */
  long codeOf(long word) {
    return heap.hasField(word, 1) && heap.kind(word) == Tagged.CL ? heap.field(word, 1) : word;
  }

  private boolean locals(int count) {
    if (!stack.hasRoom(count)) {
      return false;
    }
    for (int slot = 0; slot < count; slot++) {
      stack.push(0);
    }
    return goTo(stack.pc + 1);
  }

  private boolean deref(int field) {
    if (stack.sp < 1 || !heap.hasField(stack.fromTop(1), field)) {
      return false;
    }
    stack.push(heap.field(stack.pop(), field));
    return goTo(stack.pc + 1);
  }

  private boolean assign() {
    if (stack.sp < 2 || !heap.isRef(stack.fromTop(2))) {
      return false;
    }
    long value = stack.pop();
    heap.assign(stack.pop(), value);
    return goTo(stack.pc + 1);
  }

  private boolean call(long target, int pops) {
    if (!isCode(target) || !stack.hasRoom(2 - pops)) {
      return false;
    }
    stack.sp -= pops;
    stack.pushFrame(stack.fp, stack.pc + 1);
    stack.calls++;
    return goTo(Tagged.number(target));
  }

  private boolean tail(int passed, int dropped) {
    int from = stack.sp - 1 - passed;
    int to = stack.fp - dropped;
    if (from < 0
        || to < 0
        || !stack.hasFrameAt(stack.fp)
        || !isCode(stack.fromTop(1))
        || !stack.hasRoom(to + passed + 2 - stack.sp)) {
      return false;
    }
    int caller = stack.numberAt(stack.fp);
    int returnAddress = stack.numberAt(stack.fp + 1);
    int target = Tagged.number(stack.pop());
    System.arraycopy(stack.words, from, stack.words, to, passed);
    stack.sp = to + passed;
    stack.pushFrame(caller, returnAddress);
    return goTo(target);
  }

  private boolean pushHandler(int code) {
    if (!stack.hasRoom(3)) {
      return false;
    }
    stack.push(Tagged.word(Tagged.FP, stack.xp));
    stack.push(Tagged.word(Tagged.FP, stack.fp));
    stack.push(Tagged.word(Tagged.CA, code));
    stack.xp = stack.sp - 3;
    return goTo(stack.pc + 1);
  }

  private boolean removeHandler() {
    if (!stack.hasHandlerAt(stack.sp - 4)) {
      return false;
    }
    long value = stack.pop();
    stack.sp -= 3;
    stack.xp = stack.numberAt(stack.sp);
    stack.push(value);
    return goTo(stack.pc + 1);
  }

  private boolean isCode(long word) {
    return Tagged.tag(word) == Tagged.CA && isInstruction(Tagged.number(word));
  }

  private boolean isInstruction(int address) {
    return address >= 0 && address < decoded.program.length;
  }

  private boolean goTo(int address) {
    stack.pc = address;
    return true;
  }
}
