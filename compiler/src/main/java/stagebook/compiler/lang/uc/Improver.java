package stagebook.compiler.lang.uc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import stagebook.compiler.back.peephole.Rewriting;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Operand;
import stagebook.vm.code.Origin;
import stagebook.vm.machines.ucvm.UcvmOp;

/**
 * Puts an instruction in front of finished code, by the first rule that fits. What a rule yields
 * goes in by the same rules, so one improvement can lead to the next.
 */
final class Improver {
  private final Continuation rest;
  private final boolean mayTailCall;
  private final boolean book;
  private final Consumer<Rewriting.Change> log;

  Improver(Continuation rest, boolean mayTailCall, boolean book, Consumer<Rewriting.Change> log) {
    this.rest = rest;
    this.mayTailCall = mayTailCall;
    this.book = book;
    this.log = log;
  }

  void add(Instruction added) {
    boolean improved =
        switch ((UcvmOp) added.op()) {
          case INCSP -> stackChange(added, added.number(0));
          case CALL -> tailCall(added);
          case NOT -> negation(added);
          case CSTI -> constant(added, added.number(0));
          case GOTO, RET -> jump(added);
          default -> false;
        };
    if (!improved) {
      rest.push(added);
    }
  }

  /** NOT; NOT becomes nothing, which is right only for a value that is 0 or 1 already. */
  void addNotOfTruth(Instruction not) {
    if (rest.first(UcvmOp.NOT).isPresent()) {
      merge("double negation", not);
    } else {
      add(not);
    }
  }

  /** A jump to the finished code. Where that only returns, the jump is a return itself. */
  Instruction jumpToRest(Origin origin) {
    Optional<Instruction> exit = rest.firstReturn();
    if (exit.isPresent()) {
      Instruction copy = exit.get().withOrigin(origin.withComment("return"));
      note(
          "jump to a return",
          List.of(
              Instruction.of(origin, UcvmOp.GOTO, Operand.of("L")),
              exit.get().withLabels(List.of("L"))),
          List.of(copy));
      return copy;
    }
    Optional<Instruction> onward = rest.first(UcvmOp.GOTO);
    Instruction jump = Instruction.of(origin, UcvmOp.GOTO, Operand.of(rest.label()));
    onward.ifPresent(
        next ->
            note(
                "jump to a jump",
                List.of(
                    Instruction.of(origin, UcvmOp.GOTO, Operand.of("L")),
                    next.withLabels(List.of("L"))),
                List.of(jump)));
    return jump;
  }

  private boolean stackChange(Instruction added, int m) {
    // INCSP m; INCSP n becomes INCSP m+n. A growing one must stay, for it clears its new words.
    Optional<Instruction> next =
        rest.first(UcvmOp.INCSP).filter(change -> book || change.number(0) < 0);
    if (next.isPresent()) {
      return merge(
          "merge stack changes", added, like(added, UcvmOp.INCSP, m + next.get().number(0)));
    }
    // INCSP m; RET n becomes RET n-m.
    Optional<Instruction> exit = rest.firstReturn();
    if (exit.isPresent()) {
      Origin origin = added.origin().withComment("return");
      return intoReturn(
          "return drops the words",
          added,
          Instruction.of(origin, UcvmOp.RET, Operand.of(exit.get().number(0) - m)));
    }
    return m == 0 && note("empty stack change", List.of(added), List.of());
  }

  /** CALL m f; RET n becomes TCALL m n f. */
  private boolean tailCall(Instruction call) {
    Optional<Instruction> exit = rest.firstReturn();
    if (!mayTailCall || exit.isEmpty()) {
      return false;
    }
    Origin origin = call.origin().withComment("tail " + call.origin().comment());
    List<Operand> operands = call.operands();
    return intoReturn(
        "tail call",
        call,
        Instruction.of(
            origin,
            UcvmOp.TCALL,
            operands.getFirst(),
            exit.get().operands().getFirst(),
            operands.getLast()));
  }

  /** NOT; IFZERO L becomes IFNZRO L, and the other way round. */
  private boolean negation(Instruction not) {
    Optional<Instruction> branch = rest.firstBranch();
    if (branch.isEmpty()) {
      return false;
    }
    UcvmOp opposite = branch.get().op().equals(UcvmOp.IFZERO) ? UcvmOp.IFNZRO : UcvmOp.IFZERO;
    return merge(
        "reverse the branch",
        not,
        Instruction.of(branch.get().origin(), opposite, branch.get().operands().getFirst()));
  }

  private boolean constant(Instruction added, int i) {
    if (rest.first().isEmpty()) {
      return false;
    }
    Instruction next = rest.first().get();
    return switch ((UcvmOp) next.op()) {
      case ADD, SUB -> i == 0 && merge("add or subtract 0", added);
      case MUL, DIV -> i == 1 && merge("multiply or divide by 1", added);
      case EQ -> i == 0 && merge("compare with 0", added, like(next, UcvmOp.NOT));
      case NOT -> merge("negate a constant", added, like(next, UcvmOp.CSTI, i == 0 ? 1 : 0));
      case INCSP ->
          next.number(0) < 0
              && merge("unused constant", added, like(next, UcvmOp.INCSP, next.number(0) + 1));
      case IFZERO, IFNZRO ->
          (i == 0) == next.op().equals(UcvmOp.IFZERO)
              ? merge(
                  "branch always taken",
                  added,
                  Instruction.of(next.origin(), UcvmOp.GOTO, next.operands().getFirst()))
              : merge("branch never taken", added);
      default -> false;
    };
  }

  /** Nothing reaches the code after a jump until the next label. */
  private boolean jump(Instruction jump) {
    List<Instruction> seen = new ArrayList<>(List.of(jump));
    for (Optional<Instruction> dead = rest.first(); dead.isPresent(); dead = rest.first()) {
      seen.add(dead.get());
      rest.pop();
    }
    if (seen.size() > 1) {
      note("unreachable code", seen, List.of(jump));
    }
    return jump.op().equals(UcvmOp.GOTO)
        && rest.firstLabel().equals(Optional.of(jump.operands().getFirst().toString()))
        && note("jump to the next instruction", List.of(jump), List.of());
  }

  /** Replaces {@code added} and the first finished instruction. */
  private boolean merge(String rule, Instruction added, Instruction... yielded) {
    note(rule, List.of(added, rest.first().orElseThrow()), List.of(yielded));
    rest.pop();
    Arrays.stream(yielded).forEach(this::add);
    return true;
  }

  /**
   * Joins {@code added} with the return after it. A labelled return stays for those who jump to it.
   */
  private boolean intoReturn(String rule, Instruction added, Instruction joined) {
    if (rest.firstLabel().isEmpty()) {
      return merge(rule, added, joined);
    }
    Instruction stays =
        rest.firstReturn().orElseThrow().withLabels(List.of(rest.firstLabel().get()));
    note(rule, List.of(added, stays), List.of(joined, stays));
    add(joined);
    return true;
  }

  /** Records that a rule fired. */
  boolean note(String rule, List<Instruction> removed, List<Instruction> added) {
    log.accept(new Rewriting.Change(1, rule, removed, added));
    return true;
  }

  private static Instruction like(Instruction model, UcvmOp op, int... numbers) {
    return Instruction.of(model.origin(), op, Operand.numbers(numbers));
  }
}
