package stagebook.vm.machines.vsm2;

import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Tagged;
import stagebook.vm.heap.Heap;
import stagebook.vm.run.Faults;

/**
 * Says why an instruction cannot be done, if it cannot: a word has the wrong tag, or is not there.
 */
record Vsm2Checks(Vsm2Stack stack, Heap heap, Instruction instruction) {
  /** How many words the instruction needs on the stack. */
  long wordsNeeded() {
    return switch (op()) {
      case CALLC, PICK, TUPLE -> instruction.number(0);
      case CLOSURE -> instruction.number(1);
      case TAIL -> instruction.number(0) + 1L;
      default -> op().description().pops();
    };
  }

  /** Throws the instruction's fault, if it has one. The stack has the {@link #wordsNeeded}. */
  void check() {
    switch (op()) {
      case ADD, SUB, MUL, DIV, MOD -> {
        number(2);
        number(1);
        if (op() == Vsm2Op.DIV || op() == Vsm2Op.MOD) {
          Faults.divisor(number(1));
        }
      }
      case IFZ, IFP, IFN, PRI, PRB -> number(1);
      case LOAD, STORE ->
          inStack("slot " + instruction.number(0), stack.fp + 1L + instruction.number(0));
      case LARG ->
          inStack("argument " + instruction.number(0), (long) stack.fp - instruction.number(0));
      case LOADG, STOREG -> inStack("global " + instruction.number(0), instruction.number(0));
      case LOADF, STOREF -> {
        long frame = operand(op().description().pops(), Tagged.FP, "a frame pointer");
        inStack(
            "offset " + instruction.number(0) + " from " + frame, frame + instruction.number(0));
      }
      case PICK -> counted();
      case DEREF -> {
        operand(1, Tagged.HP, "a heap pointer");
        heap.field(stack.fromTop(1), instruction.number(0));
      }
      case ASSIGN -> operand(2, Tagged.HP, "a pointer to a ref");
      case CALLC -> callable(counted());
      case CALLI -> operand(1, Tagged.CA, "a code address");
      case RETURN -> frame(instruction.number(0));
      case TAIL -> {
        operand(1, Tagged.CA, "a code address");
        frame(instruction.number(1));
      }
      case UNTRY -> {
        if (!stack.hasHandlerAt(stack.sp - 4)) {
          throw fault("needs a handler's three words under the top value, but they are not there");
        }
      }
      case RAISE -> handler();
      default -> {}
    }
  }

  private Vsm2Op op() {
    return (Vsm2Op) instruction.op();
  }

  private int number(int depth) {
    return operand(depth, Tagged.DT, "a number");
  }

  private int operand(int depth, int tag, String wanted) {
    long word = stack.fromTop(depth);
    if (Tagged.tag(word) != tag) {
      throw fault("needs " + wanted + ", but found " + Tagged.describe(word));
    }
    return Tagged.number(word);
  }

  /** The word that the first operand counts down to. */
  private long counted() {
    if (instruction.number(0) == 0) {
      throw fault("counts the top word as 1, so there is no word 0");
    }
    return stack.fromTop(instruction.number(0));
  }

  private void callable(long word) {
    boolean object = heap.isObject(word);
    if (object ? heap.kind(word) != Tagged.CL : Tagged.tag(word) != Tagged.CA) {
      throw fault(
          "needs a closure or a code address, but found "
              + (object ? heap.describe(word) : Tagged.describe(word)));
    }
  }

  private void inStack(String what, long address) {
    int height = stack.sp - op().description().pops();
    if (address < 0 || address >= height) {
      throw Rejected.fault(
          Span.NONE,
          what
              + " would be word "
              + address
              + " of the stack, which holds "
              + Words.count(height, "word")
              + " at that point",
          op() == Vsm2Op.LARG
              ? "a caller pushes the arguments before its call"
              : "words count from 0; make slots and globals with 'locals' before they are used");
    }
  }

  private void frame(int arguments) {
    if (!stack.hasFrameAt(stack.fp)) {
      throw Rejected.fault(
          Span.NONE,
          Words.quote(op().mnemonic())
              + " finds no saved fp and return address at fp, which is "
              + stack.fp,
          stack.calls == 0
              ? "no call is active; end the program with 'hlt'"
              : "the function has popped or overwritten them; its slots count from 1");
    }
    if (arguments > stack.fp) {
      throw fault(
          "would drop "
              + Words.count(arguments, "argument")
              + ", but the stack has "
              + Words.count(stack.fp, "word")
              + " under the frame");
    }
  }

  private void handler() {
    int value = number(1);
    if (stack.xp == Vsm2Stack.NO_HANDLER) {
      throw Faults.uncaughtException(value);
    }
    if (!stack.hasHandlerAt(stack.xp)) {
      throw Rejected.fault(
          Span.NONE,
          "'raise' finds no handler at xp, which is " + stack.xp,
          "the handler was popped or overwritten; leave each 'try' by 'untry' or 'raise'");
    }
  }

  private Rejected fault(String complaint) {
    return Rejected.fault(
        Span.NONE, Words.quote(op().mnemonic()) + " " + complaint, Vsm2.MACHINE.help(op()));
  }
}
