package stagebook.compiler.back.vrm;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import stagebook.compiler.back.DebugNames;
import stagebook.compiler.back.Target;
import stagebook.compiler.back.regalloc.Allocation;
import stagebook.compiler.middle.ir.Atom;
import stagebook.compiler.middle.ir.BasicBlock;
import stagebook.compiler.middle.ir.BinaryOp;
import stagebook.compiler.middle.ir.Const;
import stagebook.compiler.middle.ir.Instr;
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
  private final boolean hasFunctions;
  private final String labelPrefix;
  private final DebugNames names;
  private final List<Instruction> out = new ArrayList<>();
  private final List<String> waitingLabels = new ArrayList<>();
  private final Map<String, Place> kept = new LinkedHashMap<>();
  private Origin origin;

  InstructionSelector(Target target, Allocation allocation, boolean hasFunctions) {
    this.allocation = allocation;
    this.procedure = allocation.code();
    this.hasFunctions = hasFunctions;
    this.labelPrefix = hasFunctions ? labelOf(procedure.name()) + "." : "";
    this.names = new DebugNames(target, allocation);
    this.origin = describe(procedure.origin(), IrText.heading(procedure));
  }

  Target.Selection select() {
    if (!procedure.name().isEmpty()) {
      waitingLabels.add(labelOf(procedure.name()));
    }
    if (hasFunctions || procedure.frameWords() > 0) {
      int locals = procedure.frameWords() - procedure.parameters().size();
      add(VrmConvention.enter(origin, allocation.registerCount(), locals));
    }
    List<BasicBlock> blocks = procedure.blocks();
    for (int index = 0; index < blocks.size(); index++) {
      int nextLabel = index + 1 < blocks.size() ? blocks.get(index + 1).label() : -1;
      names.startBlock(index);
      if (index > 0) {
        waitingLabels.add(labelPrefix + blocks.get(index).name());
      }
      for (Instr instr : blocks.get(index).code()) {
        Job.checkpoint();
        if (instr instanceof Instr.Jump jump && jump.label() == nextLabel) {
          continue;
        }
        origin = describe(instr.origin(), IrText.of(instr));
        select(instr, nextLabel);
        names.passed(instr);
      }
    }
    return new Target.Selection(withoutUnusedLabels(), kept);
  }

  private List<Instruction> withoutUnusedLabels() {
    Set<String> used = new HashSet<>(Set.of(labelOf(procedure.name())));
    out.forEach(instruction -> instruction.target().ifPresent(used::add));
    return out.stream()
        .map(
            instruction ->
                instruction.labels().isEmpty()
                    ? instruction
                    : instruction.withLabels(
                        instruction.labels().stream().filter(used::contains).toList()))
        .toList();
  }

  private void select(Instr instr, int nextLabel) {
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
        emit(arithmetic(binary.op()), register(binary.target()), sides.getFirst(), sides.getLast());
      }
      case Instr.Load load ->
          emit(
              access(load.from(), VrmOp.LDG, VrmOp.LDF, VrmOp.LDW),
              register(load.target()),
              address(load.from()));
      case Instr.Store store ->
          emit(
              access(store.to(), VrmOp.STG, VrmOp.STF, VrmOp.STW),
              address(store.to()),
              register(store.value()));
      case Instr.AddressOf of -> emit(VrmOp.ADR, register(of.target()), address(of.slot()));
      case Instr.Clear clear ->
          emit(VrmOp.CLR, address(clear.slot()), Operand.of(clear.slot().words()));
      case Instr.Input input ->
          emit(VrmOp.INP, register(input.target()), Operand.of(input.index()));
      case Instr.Argument argument ->
          add(VrmConvention.argument(origin, register(argument.value())));
      case Instr.Call call ->
          add(
              VrmConvention.call(
                  origin, register(call.target()), labelOf(call.function()), call.count()));
      case Instr.Apply apply -> primitive(apply);
      case Instr.Jump jump -> emit(VrmOp.JMP, label(jump.label()));
      case Instr.Branch branch -> branch(branch, nextLabel);
      case Instr.Return exit -> add(VrmConvention.leave(origin, register(exit.value())));
      case Instr.Halt halt -> {
        halt.kept()
            .forEach((name, value) -> kept.put(name, new Place.Register("r" + register(value))));
        halt.spilled().forEach((name, slot) -> kept.put(name, new Place.InFrame(slot.offset())));
        emit(VrmOp.HLT);
      }
    }
  }

  /**
   * A function's label. One that no program could name, such as {@code <cell>}, becomes {@code
   * .cell}.
   */
  private static String labelOf(String function) {
    return function.replace("<", ".").replace(">", "");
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
    Operand target = label(turned ? branch.no() : branch.yes());
    if (ConstantLoading.testsAgainstZero(branch)) {
      emit(
          switch (op) {
            case EQUAL -> VrmOp.IFZ;
            case UNEQUAL -> VrmOp.IFT;
            case LESS -> VrmOp.IFN;
            default -> VrmOp.IFP;
          },
          register(branch.left()),
          target);
    } else {
      List<Operand> sides = sides(op, branch.left(), branch.right());
      emit(
          switch (op) {
            case EQUAL -> VrmOp.JEQ;
            case UNEQUAL -> VrmOp.JNE;
            case LESS, GREATER -> VrmOp.JLT;
            default -> VrmOp.JLE;
          },
          sides.getFirst(),
          sides.getLast(),
          target);
    }
    if (!turned && branch.no() != nextLabel) {
      emit(VrmOp.JMP, label(branch.no()));
    }
  }

  /** The machine has only "less" and "at most", so {@code a > b} is {@code b < a}. */
  private List<Operand> sides(BinaryOp op, Atom left, Atom right) {
    List<Operand> sides = List.of(register(left), register(right));
    return op == BinaryOp.GREATER || op == BinaryOp.AT_LEAST ? sides.reversed() : sides;
  }

  private static VrmOp arithmetic(BinaryOp op) {
    return switch (op) {
      case ADD -> VrmOp.ADD;
      case SUBTRACT -> VrmOp.SUB;
      case MULTIPLY -> VrmOp.MUL;
      case DIVIDE -> VrmOp.DIV;
      case REMAINDER -> VrmOp.MOD;
      case EQUAL -> VrmOp.SEQ;
      case UNEQUAL -> VrmOp.SNE;
      case LESS, GREATER -> VrmOp.SLT;
      case AT_MOST, AT_LEAST -> VrmOp.SLE;
      case CHECKED_ADD -> VrmOp.ADN;
      case CHECKED_MULTIPLY -> VrmOp.MLN;
      case DISTANCE -> VrmOp.DIF;
    };
  }

  private static VrmOp access(Location location, VrmOp global, VrmOp inFrame, VrmOp pointed) {
    return location instanceof Location.Global
        ? global
        : location instanceof Location.Slot ? inFrame : pointed;
  }

  private Operand address(Location location) {
    return switch (location) {
      case Location.Global global -> Operand.of(global.address());
      case Location.Slot slot -> Operand.of(slot.offset());
      case Location.Pointed(Atom address) -> register(address);
    };
  }

  private Operand register(Atom variable) {
    return Operand.of(allocation.registerOf((Var) variable));
  }

  private Operand label(int label) {
    return Operand.of(labelPrefix + BasicBlock.name(label));
  }

  private Origin describe(Origin source, String comment) {
    return new Origin(source.span(), Words.shorten(comment, 100), names.scope(), source.carried());
  }

  private void emit(VrmOp op, Operand... operands) {
    add(Instruction.of(origin, op, operands));
  }

  private void add(Instruction instruction) {
    out.add(waitingLabels.isEmpty() ? instruction : instruction.withLabels(waitingLabels));
    waitingLabels.clear();
  }
}
