package stagebook.kernel.magics.checks;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Options;
import stagebook.kernel.marking.Body;
import stagebook.kernel.marking.Candidate;
import stagebook.kernel.marking.Check;
import stagebook.kernel.marking.CheckCall;
import stagebook.kernel.marking.Failure;
import stagebook.kernel.marking.GrammarMarkings;
import stagebook.kernel.marking.Handwork;
import stagebook.kernel.marking.LivenessMarking;
import stagebook.kernel.marking.Marking;
import stagebook.kernel.marking.ProgramMarkings;
import stagebook.kernel.marking.ScannerChecks;
import stagebook.kernel.workspace.Answer;
import stagebook.kernel.workspace.Current;
import stagebook.kernel.workspace.Workspace;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;

/** {@code %verify}. */
public final class VerifyMagic implements Check {
  @Override
  public Manual manual() {
    return new Manual(
        "verify",
        Manual.Topic.EXERCISES,
        Manual.Takes.WORDS,
        "WORK",
        "mark work done by hand, and point at its first slip",
        "The work is tokens TEXT, nullable, first, follow, derivation, leftmost or rightmost with a SENTENCE, listing, stack --step N, output or live."
            + " It stands below the check, and is about the answer. Or the answer is an %%answer cell, and the program or grammar stands below the check.",
        Options.join(Check.RUNNING, ProgramMarkings.STEP),
        "(1 + 2) * 7\n-----\n%verify stack --step 4\n3 7");
  }

  @Override
  public String judge(CheckCall check) {
    List<String> words = check.given().words();
    Marking marking = marking(check);
    if (words.size() > 1 && !marking.takesWords()) {
      throw Rejected.usage(
          "%verify " + marking.name() + " did not expect " + Words.quote(words.get(1)),
          "write the work on the lines below it");
    }
    if (marking.takesWords()) {
      check.refuseComment();
    }
    Body body = check.body();
    boolean workIsAnswer =
        check.named().map(answer -> answer.is(Handwork.SLOT)).orElse(false)
            || body.code().isEmpty();
    Handwork work =
        workIsAnswer ? check.answer(Handwork.SLOT) : new Handwork(body.code().orElseThrow());
    if (work.lines().isEmpty()) {
      throw Failure.empty();
    }
    Answer subject = workIsAnswer ? question(check, marking) : answer(check, marking);
    return marking
        .mark()
        .apply(new Marking.Paper(check, words.subList(1, words.size()), subject, work));
  }

  @Override
  public List<String> suggestions(Workspace workspace, String typed) {
    return markings().stream().map(Marking::name).toList();
  }

  /** What named work is about must stand under the check, where a student cannot change it. */
  private static Answer question(CheckCall check, Marking marking) {
    if (check.body().isEmpty() && !check.given().has(Check.OF)) {
      return answer(check, marking);
    }
    return check
        .body()
        .alone()
        .filter(question -> question.is(marking.about()))
        .orElseThrow(
            () ->
                Rejected.usage(
                    "%verify "
                        + marking.name()
                        + " needs the "
                        + marking.about().noun()
                        + " that the work is about",
                    "write it below the check"));
  }

  private static Answer answer(CheckCall check, Marking marking) {
    if (!marking.about().equals(Current.SLOT)) {
      return check.answer(List.of(marking.about()));
    }
    Candidate candidate = Candidate.answer(check);
    return new Answer(
        Current.SLOT, new Current(candidate.program(), Optional.empty(), candidate.arguments()));
  }

  private Marking marking(CheckCall check) {
    List<String> names = suggestions(check.workspace(), "");
    String all = "it marks " + Words.list(names, "and");
    if (check.given().words().isEmpty()) {
      throw Rejected.usage("%verify needs to know what the work is", all);
    }
    String name = check.given().words().getFirst();
    return markings().stream()
        .filter(marking -> marking.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                Rejected.usage(
                    "%verify cannot mark " + Words.quote(name), NearMiss.hint(name, names, all)));
  }

  private static List<Marking> markings() {
    return Stream.of(
            ScannerChecks.markings(),
            GrammarMarkings.all(),
            ProgramMarkings.all(),
            List.of(LivenessMarking.marking()))
        .flatMap(List::stream)
        .toList();
  }
}
