package stagebook.compiler.back.vrm;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import stagebook.compiler.back.DebugNames;
import stagebook.compiler.back.StackMap;
import stagebook.compiler.back.Target;
import stagebook.compiler.back.regalloc.Allocation;
import stagebook.compiler.middle.ir.Atom;
import stagebook.compiler.middle.ir.BasicBlock;
import stagebook.compiler.middle.ir.BinaryOp;
import stagebook.compiler.middle.ir.CodeLabel;
import stagebook.compiler.middle.ir.Const;
import stagebook.compiler.middle.ir.Instr;
import stagebook.compiler.middle.ir.IrProgram;
import stagebook.compiler.middle.ir.IrText;
import stagebook.compiler.middle.ir.Location;
import stagebook.compiler.middle.ir.Procedure;
import stagebook.compiler.middle.ir.Var;
import stagebook.vm.base.Job;
import stagebook.vm.base.Words;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Operand;
import stagebook.vm.code.OperandKind;
import stagebook.vm.code.Origin;
import stagebook.vm.code.Place;
import stagebook.vm.machines.vrm.VrmConvention;
import stagebook.vm.machines.vrm.VrmOp;

/**
 * Writes one procedure, whose variables have their registers, as VRM instructions. Each carries the
 * IR that it stands for as its comment.
 */
final class InstructionSelector {
  /** The instruction that carries out each primitive. */
  private static final Map<String, VrmOp> PRIMITIVES =
      Map.of(
          "print",
          VrmOp.PRI,
          "printbool",
          VrmOp.PRB,
          "write",
          VrmOp.PRW,
          "newline",
          VrmOp.PRN,
          "check",
          VrmOp.CHK,
          "publish",
          VrmOp.ENV);

  private final Allocation allocation;
  private final Procedure procedure;
  private final IrProgram program;
  private final DebugNames names;
  private final StackMap map;
  private final ProcedureCode out;
  private final Map<String, Place> kept = new LinkedHashMap<>();
  private Origin origin;

  InstructionSelector(Target target, Allocation allocation, IrProgram program) {
    this.allocation = allocation;
    this.procedure = allocation.code();
    this.program = program;
    this.names = new DebugNames(target, allocation);
    this.map = new StackMap(target, allocation);
    this.out = new ProcedureCode(procedure.name(), program.procedures().size() == 1);
    this.origin = describe(procedure.origin(), IrText.heading(procedure));
  }

  Target.Selection select() {
    if (program.procedures().size() > 1 || procedure.frameWords() > 0) {
      int given =
          procedure.name().isEmpty()
              ? program.preloaded().roots().length
              : procedure.parameters().size();
      out.add(
          VrmConvention.enter(origin, allocation.registerCount(), procedure.frameWords() - given));
    }
    List<BasicBlock> blocks = procedure.blocks();
    for (int index = 0; index < blocks.size(); index++) {
      names.startBlock(index, map.startBlock(index));
      if (index > 0) {
        out.startBlock(blocks.get(index).label());
      }
      select(blocks.get(index), index + 1 < blocks.size() ? blocks.get(index + 1).label() : -1);
    }
    out.addMap(map.finish(), procedure.origin().carried());
    return new Target.Selection(out.finish(), kept);
  }

  private void select(BasicBlock block, int nextLabel) {
    for (int at = 0; at < block.code().size(); at++) {
      Job.checkpoint();
      Instr instr = block.code().get(at);
      if (instr.mayCollect()) {
        map.safePoint(instr, at, out.here());
        names.forgetAllButRoots(map);
      }
      origin = describe(instr.origin(), IrText.of(instr));
      if (instr instanceof Instr.Exit exit) {
        leave(exit, nextLabel);
      } else {
        select(instr);
      }
      names.passed(instr);
    }
  }

  private void select(Instr instr) {
    switch (instr) {
      case Instr.Copy copy -> {
        if (copy.value() instanceof Const(int value)) {
          emit(VrmOp.SET, register(copy.target()), Operand.of(value));
        } else if (allocation.registerOf(copy.target())
            != allocation.registerOf((Var) copy.value())) {
          emit(VrmOp.MOV, register(copy.target()), register(copy.value()));
        }
      }
      case Instr.Binary binary -> {
        List<Operand> sides = sides(binary.op(), binary.left(), binary.right());
        emit(
            OpChoice.arithmetic(binary.op()),
            register(binary.target()),
            sides.getFirst(),
            sides.getLast());
      }
      case Instr.Load load -> load(register(load.target()), load.from());
      case Instr.Store store ->
          emit(
              OpChoice.store(store.to(), store.value().heapPointer()),
              address(store.to()),
              register(store.value()));
      case Instr.AddressOf of -> emit(VrmOp.ADR, register(of.target()), address(of.slot()));
      case Instr.Clear clear ->
          emit(VrmOp.CLR, address(clear.slot()), Operand.of(clear.slot().words()));
      case Instr.Input input ->
          emit(VrmOp.INP, register(input.target()), Operand.of(input.index()));
      case Instr.NextInput input -> emit(VrmOp.RDI, register(input.target()));
      case Instr.Argument argument ->
          out.add(VrmConvention.argument(origin, register(argument.value())));
      case Instr.Call call ->
          out.add(
              VrmConvention.call(
                  origin, register(call.target()), callee(call.callee()), call.count()));
      case Instr.Part(CodeLabel code, Origin from) -> emit(VrmOp.FLDC, callee(code));
      case Instr.Part part ->
          emit(part.value().heapPointer() ? VrmOp.FLDP : VrmOp.FLD, register(part.value()));
      case Instr.Allocate allocate -> allocate(allocate);
      case Instr.Caught caught -> emit(VrmOp.CAUGHT, register(caught.target()));
      case Instr.EndTry end -> emit(VrmOp.UNTRY);
      case Instr.Apply apply -> primitive(apply);
      case Instr.Exit exit -> throw new IllegalArgumentException(exit + " ends a block");
    }
  }

  private void leave(Instr.Exit exit, int nextLabel) {
    switch (exit) {
      case Instr.Jump jump -> goTo(jump.label(), nextLabel);
      case Instr.Branch branch -> branch(branch, nextLabel);
      case Instr.Return end -> out.add(VrmConvention.leave(origin, register(end.value())));
      case Instr.TailCall call ->
          out.add(VrmConvention.tailCall(origin, callee(call.callee()), call.count()));
      case Instr.Try attempt -> {
        emit(VrmOp.TRY, out.label(attempt.handler()));
        goTo(attempt.body(), nextLabel);
      }
      case Instr.AfterCall after -> goTo(after.next(), nextLabel);
      case Instr.Raise raise -> emit(VrmOp.RAISE, register(raise.value()));
      case Instr.Halt halt -> {
        halt.kept()
            .forEach((name, value) -> kept.put(name, new Place.Register("r" + register(value))));
        halt.spilled().forEach((name, slot) -> kept.put(name, new Place.InFrame(slot.offset())));
        emit(VrmOp.HLT);
      }
    }
  }

  private void load(Operand target, Location from) {
    if (OpChoice.load(from) == VrmOp.LDH) {
      int index = from instanceof Location.Field field ? field.index() : 1;
      emit(VrmOp.LDH, target, address(from), Operand.of(index));
    } else {
      emit(OpChoice.load(from), target, address(from));
    }
  }

  private void allocate(Instr.Allocate allocate) {
    origin = allocate.origin().builds().map(origin::building).orElse(origin);
    Operand target = register(allocate.target());
    switch (allocate.kind()) {
      case REF -> emit(VrmOp.REF, target);
      case TUPLE -> emit(VrmOp.TUPLE, target, Operand.of(allocate.handedOver()));
      case CLOSURE -> emit(VrmOp.CLOSURE, target, Operand.of(allocate.handedOver()));
    }
  }

  private void primitive(Instr.Apply apply) {
    VrmOp op =
        Objects.requireNonNull(
            PRIMITIVES.get(apply.primitive().name()),
            () -> "vrm has no primitive called " + apply.primitive().name());
    Iterator<Atom> arguments = apply.arguments().iterator();
    List<Operand> operands = new ArrayList<>();
    for (OperandKind.Parameter parameter : op.parameters()) {
      operands.add(
          parameter.kind() == OperandKind.VARIABLE
              ? Operand.of(apply.subject())
              : register(arguments.next()));
    }
    emit(op, operands.toArray(Operand[]::new));
  }

  /** If the 'yes' block comes next, the test is turned round so that control can fall into it. */
  private void branch(Instr.Branch branch, int nextLabel) {
    boolean turned = branch.yes() == nextLabel;
    BinaryOp op = turned ? branch.op().negated() : branch.op();
    Operand target = out.label(turned ? branch.no() : branch.yes());
    if (ConstantLoading.testsAgainstZero(branch)) {
      emit(OpChoice.branchAgainstZero(op), register(branch.left()), target);
    } else {
      List<Operand> sides = sides(op, branch.left(), branch.right());
      emit(OpChoice.branch(op), sides.getFirst(), sides.getLast(), target);
    }
    if (!turned) {
      goTo(branch.no(), nextLabel);
    }
  }

  private void goTo(int label, int nextLabel) {
    if (label != nextLabel) {
      emit(VrmOp.JMP, out.label(label));
    }
  }

  private List<Operand> sides(BinaryOp op, Atom left, Atom right) {
    List<Operand> sides = List.of(register(left), register(right));
    return OpChoice.swapsSides(op) ? sides.reversed() : sides;
  }

  private Operand address(Location location) {
    return switch (location) {
      case Location.Global global -> Operand.of(global.address());
      case Location.Slot slot -> Operand.of(slot.offset());
      default -> register(location.operands().getFirst());
    };
  }

  private Operand callee(Atom callee) {
    return callee instanceof CodeLabel(String function)
        ? Operand.of(ProcedureCode.labelOf(function))
        : register(callee);
  }

  private Operand register(Atom variable) {
    return Operand.of(allocation.registerOf((Var) variable));
  }

  private Origin describe(Origin source, String comment) {
    return new Origin(source.span(), Words.shorten(comment, 100), names.scope(), source.carried());
  }

  private void emit(VrmOp op, Operand... operands) {
    out.add(Instruction.of(origin, op, operands));
  }
}
