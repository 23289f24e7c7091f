package stagebook.kernel.marking;

import java.util.List;
import java.util.Optional;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.program.Language;
import stagebook.kernel.magic.StudentParts;
import stagebook.kernel.magic.SyntaxSlots;
import stagebook.kernel.workspace.Answer;
import stagebook.kernel.workspace.Current;
import stagebook.kernel.workspace.Slot;
import stagebook.vm.run.Machine;

/** The kinds of thing that a cell can give as an answer. */
public final class AnswerKinds {
  /** A kind, with the cell magic that makes one. */
  private record Kind(String magic, Slot<?> slot) {}

  private static final List<Kind> ALL =
      List.of(
          new Kind("asm", Current.SLOT),
          new Kind("grammar", SyntaxSlots.GRAMMAR),
          new Kind("regex", SyntaxSlots.TOKEN_RULES),
          new Kind("rules", StudentParts.RULES),
          new Kind("codegen", StudentParts.SCHEMES),
          new Kind("answer", Handwork.SLOT));

  private AnswerKinds() {}

  public static List<Slot<?>> slots() {
    return ALL.stream().<Slot<?>>map(Kind::slot).toList();
  }

  /** The machine of a student's rules or code generator. */
  static Optional<Machine> machine(Answer answer) {
    if (answer.is(StudentParts.RULES)) {
      return Optional.of(answer.as(StudentParts.RULES).machine());
    }
    return answer.is(StudentParts.SCHEMES)
        ? Optional.of(answer.as(StudentParts.SCHEMES).machine())
        : Optional.empty();
  }

  /** The language of a program, or that which a part of a compiler serves. */
  public static Optional<Language> language(Answer answer) {
    return answer.is(Current.SLOT)
        ? Optional.of(answer.as(Current.SLOT).program().language())
        : machine(answer).map(Languages::of);
  }

  static String magicOf(Slot<?> slot) {
    return ALL.stream().filter(kind -> kind.slot().equals(slot)).findFirst().orElseThrow().magic();
  }

  /** What a cell makes whose last magic has this name. */
  public static Slot<?> madeBy(String magic) {
    return ALL.stream()
        .filter(kind -> kind.magic().equals(magic))
        .<Slot<?>>map(Kind::slot)
        .findFirst()
        .orElse(Current.SLOT);
  }
}
