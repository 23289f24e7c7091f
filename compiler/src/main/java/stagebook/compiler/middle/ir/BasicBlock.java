package stagebook.compiler.middle.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import stagebook.vm.base.Span;

/** Instructions that always run together, from the first to the exit at the end. */
public record BasicBlock(int label, List<Instr> code) {
  public static String name(int label) {
    return "B" + label;
  }

  public String name() {
    return name(label);
  }

  public Instr.Exit exit() {
    return (Instr.Exit) code.getLast();
  }

  /** All but the exit. */
  public List<Instr> body() {
    return code.subList(0, code.size() - 1);
  }

  /** The labels that control may go to next. */
  public int[] targets() {
    return switch (exit()) {
      case Instr.Jump jump -> new int[] {jump.label()};
      case Instr.Branch branch ->
          branch.yes() == branch.no()
              ? new int[] {branch.yes()}
              : new int[] {branch.yes(), branch.no()};
      case Instr.Try attempt -> new int[] {attempt.body(), attempt.handler()};
      case Instr.AfterCall after -> new int[] {after.next(), after.handler()};
      case Instr.Raise raise -> raise.handler().stream().toArray();
      case Instr.TailCall call -> new int[0];
      case Instr.Return exit -> new int[0];
      case Instr.Halt halt -> new int[0];
    };
  }

  /** The one of its targets that only a raise leads to. */
  public OptionalInt handler() {
    return switch (exit()) {
      case Instr.Try attempt -> OptionalInt.of(attempt.handler());
      case Instr.AfterCall after -> OptionalInt.of(after.handler());
      case Instr.Raise raise -> raise.handler();
      default -> OptionalInt.empty();
    };
  }

  /** This block with other code; the same object if the code is the very same. */
  public BasicBlock withCode(List<Instr> newCode) {
    boolean same = newCode.size() == code.size();
    for (int at = 0; same && at < code.size(); at++) {
      same = isSame(newCode.get(at), code.get(at));
    }
    return same ? this : new BasicBlock(label, List.copyOf(newCode));
  }

  /** This block with another exit. */
  public BasicBlock withExit(Instr.Exit exit) {
    return isSame(exit, exit()) ? this : endingIn(List.of(exit));
  }

  @SuppressWarnings("ReferenceEquality") // Views tell old instructions from new ones by identity.
  private static boolean isSame(Instr one, Instr other) {
    return one == other;
  }

  /** This block with {@code ending} in place of its exit. */
  public BasicBlock endingIn(List<? extends Instr> ending) {
    List<Instr> newCode = new ArrayList<>(body());
    newCode.addAll(ending);
    return withCode(newCode);
  }

  /** The source of its first instruction that has any. */
  public Span span() {
    return code.stream()
        .map(Instr::span)
        .filter(span -> !span.isNone())
        .findFirst()
        .orElse(Span.NONE);
  }
}
