package stagebook.vm.machines.vrm;

import java.util.function.IntSupplier;
import stagebook.vm.code.Code;
import stagebook.vm.code.Tagged;
import stagebook.vm.run.Run;

/**
 * What the instructions of VRM.2 do. They stand apart from the loop in {@link VrmExecution}, which
 * is faster for being small.
 */
final class Vrm2Instructions {
  final VrmObjects objects;
  final VrmHandlers handlers;
  private final Run run;
  private final VrmStack stack;

  Vrm2Instructions(Code code, Run run, VrmStack stack, VrmMemory memory, IntSupplier pc) {
    this.run = run;
    this.stack = stack;
    this.objects = new VrmObjects(code, run, stack, memory, pc);
    this.handlers = new VrmHandlers(stack);
  }

  /** Executes the instruction {@code at}, whose operands are x, y and z, and returns the next. */
  int execute(int op, int x, int y, int z, int at) {
    int[] r = stack.registers;
    int w = stack.base;
    int next = at + 1;
    switch (op) {
      case VrmCodes.FLD -> objects.handOver(Tagged.word(Tagged.DT, r[w + x]));
      case VrmCodes.FLDP -> objects.handOver(objects.pointer(r[w + x]));
      case VrmCodes.FLDC -> objects.handOver(Tagged.word(Tagged.CA, x));
      case VrmCodes.REF -> r[w + x] = objects.allocate(Tagged.RF, 1, at);
      case VrmCodes.TUPLE -> r[w + x] = objects.allocate(Tagged.TU, y, at);
      case VrmCodes.CLOSURE -> r[w + x] = objects.allocate(Tagged.CL, y, at);
      case VrmCodes.LDH -> r[w + x] = Tagged.number(objects.heap.field(object(r[w + y]), z));
      case VrmCodes.STH -> objects.heap.assign(object(r[w + x]), Tagged.word(Tagged.DT, r[w + y]));
      case VrmCodes.STHP -> objects.heap.assign(object(r[w + x]), objects.pointer(r[w + y]));
      case VrmCodes.STGP -> objects.storeGlobal(x, r[w + y]);
      case VrmCodes.ROOTR, VrmCodes.ROOTF -> {}
      case VrmCodes.CALLI -> {
        next = r[w + z];
        stack.call(at, y);
      }
      case VrmCodes.TAIL, VrmCodes.TAILI -> {
        next = op == VrmCodes.TAIL ? y : r[w + y];
        stack.replaceFrame(x);
        run.spend(x);
      }
      case VrmCodes.TRY -> handlers.set(x);
      case VrmCodes.UNTRY -> handlers.remove();
      case VrmCodes.RAISE -> next = handlers.raise(r[w + x]);
      case VrmCodes.CAUGHT -> r[w + x] = handlers.raised;
      case VrmCodes.RDI -> r[w + x] = run.nextArgument();
      default -> throw new IllegalStateException("no case for opcode " + op);
    }
    return next;
  }

  private static long object(int address) {
    return Tagged.word(Tagged.HP, address);
  }
}
