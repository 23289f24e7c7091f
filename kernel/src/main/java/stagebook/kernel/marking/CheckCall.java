package stagebook.kernel.marking;

import java.util.List;
import java.util.Optional;
import stagebook.kernel.magic.ParsedArguments;
import stagebook.kernel.workspace.Answer;
import stagebook.kernel.workspace.Current;
import stagebook.kernel.workspace.Slot;
import stagebook.kernel.workspace.Workspace;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** One use of a check: what was typed, what follows it, and the notebook that holds the answer. */
public record CheckCall(ParsedArguments given, Workspace workspace, Body body) {
  static final String MEND = "mend its cell and run it again";

  /**
   * The answer that {@code --of} names, if it is given. It fails unless that is there and whole.
   */
  public static Optional<Answer> named(ParsedArguments given, Workspace workspace) {
    return given
        .value(Check.OF)
        .map(
            name ->
                whole(
                    workspace.answer(name).orElseThrow(() -> missing(name, workspace)),
                    "the answer " + Words.quote(name)));
  }

  public Optional<Answer> named() {
    return named(given, workspace);
  }

  /**
   * The named answer, if it is a part of a compiler. The code under the check is then compiled by
   * it.
   */
  Optional<Answer> compilerPart() {
    return named().filter(answer -> AnswerKinds.machine(answer).isPresent());
  }

  /** What the messages call the answer. */
  public String title() {
    return given
        .value(Check.OF)
        .map(name -> "the answer " + Words.quote(name))
        .orElse("the answer");
  }

  /** The named answer or else the latest one, which must be of one of these kinds. */
  public Answer answer(List<Slot<?>> kinds) {
    Optional<Answer> named = named();
    if (named.isPresent()) {
      return ofKind(named.get(), kinds);
    }
    refuseUnanswered();
    Slot<?> usual = kinds.getFirst();
    Answer latest =
        workspace
            .latest(kinds)
            .orElseThrow(
                () ->
                    Failure.of(
                        "there is no " + nouns(kinds) + " to check",
                        kinds.size() == 1 && !usual.equals(Current.SLOT)
                            ? usual.advice()
                            : "run the cell of the answer first"));
    return whole(latest, "the current " + latest.slot().noun());
  }

  public <T> T answer(Slot<T> kind) {
    return answer(List.of(kind)).as(kind);
  }

  /** The answer; or, if none is named, what stands under the check itself. */
  public Answer subject(List<Slot<?>> kinds) {
    if (body.isEmpty()) {
      return answer(kinds);
    }
    if (given.has(Check.OF) || body.own().isEmpty()) {
      throw Rejected.usage(
          "this check has no use for the code below it",
          "remove the code, or if it is another check, start its line with %");
    }
    return ofKind(body.own().get(), kinds);
  }

  /** A lone {@code %} would end the line as a comment, and leave a weaker check than was meant. */
  public void refuseComment() {
    Span typed = given.text();
    Span rest = typed.source().span(typed.end(), typed.wholeLine().end());
    if (!rest.code().isBlank()) {
      throw Rejected.usage(
          rest,
          "this would be skipped as a comment",
          "put a symbol such as % in quotes, and a comment on a line of its own");
    }
  }

  /** Whatever the last answer was to be, no check goes past its {@code %todo} to an older one. */
  void refuseUnanswered() {
    Optional<Diagnostic> todo =
        workspace
            .latest(AnswerKinds.slots())
            .flatMap(Answer::fault)
            .filter(why -> why.kind() == Diagnostic.Kind.CHECK);
    if (todo.isPresent()) {
      throw Failure.of(todo.get().message(), todo.get().hint());
    }
  }

  private Answer ofKind(Answer answer, List<Slot<?>> kinds) {
    if (!kinds.contains(answer.slot())) {
      throw Failure.of(
          title() + " is of the wrong kind",
          "see whether its cell has lost its cell magic, such as %%grammar",
          List.of("wanted: " + nouns(kinds), "found:  " + answer.slot().noun()));
    }
    return answer;
  }

  private static String nouns(List<Slot<?>> kinds) {
    return Words.list(kinds.stream().map(Slot::noun).toList(), "or");
  }

  private static Answer whole(Answer answer, String title) {
    if (answer.fault().isEmpty()) {
      return answer;
    }
    Diagnostic why = answer.fault().get();
    throw why.kind() == Diagnostic.Kind.CHECK
        ? Failure.of(why.message(), why.hint())
        : Failure.of(title + " did not compile", MEND, List.of(Failure.describe(why)));
  }

  private static Rejected missing(String name, Workspace workspace) {
    String advice =
        "run the cell that starts with %name "
            + Words.shorten(name, 40)
            + ", and keep that line in it";
    return Failure.of(
        "there is no answer called " + Words.quote(name),
        NearMiss.of(name, workspace.answerNames())
            .map(near -> advice + "; there is one called " + Words.quote(near))
            .orElse(advice));
  }
}
