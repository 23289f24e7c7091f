package stagebook.kernel.magics.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stagebook.compiler.program.Ending;
import stagebook.compiler.program.Engines;
import stagebook.compiler.program.Program;
import stagebook.compiler.shape.Cell;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Mark;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Table;
import stagebook.kernel.magic.Attempt;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Options;
import stagebook.kernel.view.table.Tables;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;
import stagebook.vm.code.Code;
import stagebook.vm.run.Executable;
import stagebook.vm.run.Observer;

/** {@code %compare}. */
public final class CompareMagic implements Magic {
  /** What one engine made of the program. {@code size} is 0 for an interpreter. */
  private record Outcome(String engine, String printed, String value, int size, Attempt attempt) {
    /** Engines word their faults differently, so only that there was one is compared. */
    boolean agreesWith(Outcome other) {
      return printed.equals(other.printed)
          && value.equals(other.value)
          && attempt.stop().isPresent() == other.attempt.stop().isPresent();
    }
  }

  @Override
  public Manual manual() {
    return Manual.ofView(
        "compare",
        Manual.Topic.RUNS,
        "all engines side by side, with a verdict",
        "Each machine runs the program with and without -O.",
        Options.join(Options.COMPILING, Options.ARGS),
        "%compare set x := 6; print (x * 7)");
  }

  @Override
  public void apply(Call call) {
    Program program = call.program();
    List<Outcome> outcomes = new ArrayList<>();
    for (String engine : Engines.names(program)) {
      outcomes.add(run(call, engine, false));
      if (!engine.equals(Program.INTERPRETER)) {
        outcomes.add(run(call, engine, true));
      }
    }
    call.show(Group.of(table(outcomes), verdict(program, outcomes)));
  }

  private static Outcome run(Call call, String engine, boolean optimise) {
    Program program = call.program();
    Executable executable =
        Engines.prepare(program, engine, call.given().compileOptions().withOptimise(optimise));
    StringBuilder printed = new StringBuilder();
    Attempt attempt = Attempt.of(executable, call.viewRun(printed::append, Observer.NONE));
    Ending ending = attempt.store().map(program::finish).orElse(Ending.NOTHING);
    return new Outcome(
        engine + (optimise ? " -O" : ""),
        printed + ending.closingOutput(),
        ending.value(),
        executable.code().map(Code::size).orElse(0),
        attempt);
  }

  private static Table table(List<Outcome> outcomes) {
    double mostSteps =
        Math.max(
            1, outcomes.stream().mapToLong(outcome -> outcome.attempt().steps()).max().orElse(1));
    double mostSize = Math.max(1, outcomes.stream().mapToInt(Outcome::size).max().orElse(1));
    List<Row> rows = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      long steps = outcome.attempt().steps();
      boolean differs = !outcome.attempt().hitLimit() && !outcome.agreesWith(reference(outcomes));
      rows.add(
          Row.of(
                  Span.NONE,
                  List.of(
                      Cell.of(outcome.engine()),
                      outcome.size() == 0
                          ? Cell.EMPTY
                          : Cell.of(Words.number(outcome.size()))
                              .withShare(outcome.size() / mostSize),
                      Cell.of(Words.number(steps)).withShare(steps / mostSteps),
                      Cell.of(Words.shorten(outcome.printed().strip().replace('\n', ' '), 60)),
                      Cell.of(
                          Words.shorten(
                              outcome
                                  .attempt()
                                  .stop()
                                  .map(Diagnostic::message)
                                  .orElse(outcome.value()),
                              60))))
              .marked(differs ? Mark.BAD : Mark.NONE));
    }
    return Tables.withoutEmptyColumns(
        new Table(
            "Engines",
            List.of(
                Column.code("engine"),
                Column.number("instructions"),
                Column.number("steps"),
                Column.code("output"),
                Column.code("result")),
            rows));
  }

  private static Outcome reference(List<Outcome> outcomes) {
    return outcomes.stream()
        .filter(outcome -> !outcome.attempt().hitLimit())
        .findFirst()
        .orElse(outcomes.getFirst());
  }

  private static Note verdict(Program program, List<Outcome> outcomes) {
    Outcome reference = reference(outcomes);
    List<Outcome> differing =
        outcomes.stream()
            .filter(outcome -> !outcome.attempt().hitLimit() && !outcome.agreesWith(reference))
            .toList();
    if (!differing.isEmpty()) {
      String who =
          "From "
              + reference.engine()
              + ", the outcome on "
              + Words.list(differing.stream().map(Outcome::engine).toList(), "and")
              + " differs";
      List<Optional<String>> excuses =
          differing.stream()
              .map(outcome -> outcome.attempt().stop().flatMap(program::allowedFault))
              .toList();
      return (excuses.contains(Optional.<String>empty())
              ? program.allowedDifference()
              : excuses.getFirst())
          .map(why -> new Note(Note.Tone.WARNING, who + ", as allowed: " + why))
          .orElse(new Note(Note.Tone.BAD, who + "."));
    }
    return outcomes.stream()
        .filter(outcome -> outcome.attempt().hitLimit())
        .findFirst()
        .map(
            cut ->
                new Note(
                    Note.Tone.WARNING,
                    "No verdict, because "
                        + cut.engine()
                        + " did not finish: "
                        + cut.attempt().stop().orElseThrow().hint()
                        + "."))
        .orElse(new Note(Note.Tone.GOOD, "All engines agree."));
  }
}
