package stagebook.kernel.magics.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.Engines;
import stagebook.compiler.program.Program;
import stagebook.compiler.program.RunDifference;
import stagebook.compiler.program.RunOutcome;
import stagebook.compiler.shape.Cell;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Mark;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Table;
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
import stagebook.vm.run.Run;

/** {@code %compare}. */
public final class CompareMagic implements Magic {
  /** What one engine made of the program. {@code size} is 0 for an interpreter. */
  private record Entry(String engine, int size, RunOutcome outcome) {
    boolean wasCutOff() {
      return outcome.stopped(Diagnostic.Kind.LIMIT);
    }

    boolean differsFrom(Entry reference) {
      return !wasCutOff() && !outcome.agreesWith(reference.outcome);
    }

    Entry whereAllAgree(List<Entry> others) {
      return new Entry(
          engine, size, outcome.whereAllAgree(others.stream().map(Entry::outcome).toList()));
    }
  }

  @Override
  public Manual manual() {
    return Manual.ofView(
        "compare",
        Manual.Topic.RUNS,
        "all engines side by side, with a verdict",
        "Each machine runs the program with and without -O. They agree if they print the same, fail alike, and leave the same result and variables.",
        Options.RUNNING_EVERYWHERE,
        "%compare set x := 6; print (x * 7)");
  }

  @Override
  public void apply(Call call) {
    List<Entry> own = runAll(call, call.program());
    // Where the language leaves words open, the built-in engines show which: they disagree there.
    List<Entry> builtIn =
        call.plainProgram().allowedDifference().isEmpty()
            ? List.of()
            : call.given().has(Options.MINE) ? runAll(call, call.plainProgram()) : own;
    List<Entry> entries = own.stream().map(entry -> entry.whereAllAgree(builtIn)).toList();
    Entry reference =
        entries.stream().filter(entry -> !entry.wasCutOff()).findFirst().orElse(entries.getFirst());
    Note verdict =
        disagreement(call, entries, reference, builtIn)
            .or(() -> unfinished(entries))
            .or(() -> doubt(call, own, builtIn))
            .orElse(new Note(Note.Tone.GOOD, "All engines agree."));
    call.show(Group.of(table(entries, reference), verdict));
  }

  private static List<Entry> runAll(Call call, Program program) {
    List<Entry> entries = new ArrayList<>();
    for (String engine : Engines.names(program)) {
      // Assembly has no interpreter to hold a student's rules against.
      if (call.given().has(Options.MINE) && program.interpreter().isEmpty()) {
        entries.add(run(call, call.plainProgram(), engine, false, " as written"));
      }
      entries.add(run(call, program, engine, false, ""));
      if (!engine.equals(Program.INTERPRETER)) {
        entries.add(run(call, program, engine, true, " -O"));
      }
    }
    return entries;
  }

  /**
   * The figures are those of the code that listings show. That may drop a variable which nothing
   * reads, and then a second run, of code that keeps them all, gives the variables.
   */
  private static Entry run(
      Call call, Program program, String engine, boolean optimise, String suffix) {
    CompileOptions options = call.given().compileOptions().withOptimise(optimise);
    Executable listed = Engines.prepare(program, engine, options);
    Executable keeping = Engines.prepare(program, engine, options.keepingVariables());
    boolean same = listed.code().map(Code::spellAll).equals(keeping.code().map(Code::spellAll));
    Function<Consumer<String>, Run> runs = printed -> call.viewRun(printed, Observer.NONE);
    RunOutcome outcome = RunOutcome.of(program, same ? keeping : listed, runs);
    if (!same && outcome.stop().isEmpty()) {
      RunOutcome kept = RunOutcome.of(program, keeping, runs);
      outcome =
          new RunOutcome(
              outcome.printed(), outcome.ending(), kept.variables(), kept.stop(), outcome.steps());
    }
    return new Entry(engine + suffix, listed.code().map(Code::size).orElse(0), outcome);
  }

  private static Table table(List<Entry> entries, Entry reference) {
    double mostSteps =
        Math.max(1, entries.stream().mapToLong(entry -> entry.outcome().steps()).max().orElse(1));
    double mostSize = Math.max(1, entries.stream().mapToInt(Entry::size).max().orElse(1));
    List<Row> rows = new ArrayList<>();
    for (Entry entry : entries) {
      RunOutcome outcome = entry.outcome();
      List<Cell> cells =
          List.of(
              Cell.of(entry.engine()),
              entry.size() == 0
                  ? Cell.EMPTY
                  : Cell.of(Words.number(entry.size())).withShare(entry.size() / mostSize),
              Cell.of(Words.number(outcome.steps())).withShare(outcome.steps() / mostSteps),
              Cell.of(Words.shorten(outcome.output().strip().replace('\n', ' '), 60)),
              Cell.of(
                  Words.shorten(
                      outcome.stop().map(Diagnostic::message).orElse(outcome.value()), 60)));
      rows.add(
          Row.of(Span.NONE, cells).marked(entry.differsFrom(reference) ? Mark.BAD : Mark.NONE));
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

  private static Optional<Note> disagreement(
      Call call, List<Entry> entries, Entry reference, List<Entry> builtIn) {
    List<Entry> differing = entries.stream().filter(entry -> entry.differsFrom(reference)).toList();
    if (differing.isEmpty()) {
      return Optional.empty();
    }
    String who =
        "From "
            + reference.engine()
            + ", the outcome on "
            + Words.list(differing.stream().map(Entry::engine).toList(), "and")
            + " differs"
            + variable(differing.getFirst(), reference);
    return excuse(call, differing, reference, builtIn)
        .map(why -> new Note(Note.Tone.WARNING, who + ", as allowed: " + why))
        .or(() -> Optional.of(new Note(Note.Tone.BAD, who + ".")));
  }

  private static Optional<Note> unfinished(List<Entry> entries) {
    return entries.stream()
        .filter(Entry::wasCutOff)
        .findFirst()
        .map(
            cut ->
                new Note(
                    Note.Tone.WARNING,
                    "No verdict, because "
                        + cut.engine()
                        + " did not finish: "
                        + cut.outcome().stop().orElseThrow().hint()
                        + "."));
  }

  /** A student's part that changes an open word may be wrong, or may only have moved a frame. */
  private static Optional<Note> doubt(Call call, List<Entry> own, List<Entry> builtIn) {
    for (Entry theirs : builtIn) {
      for (Entry mine : own) {
        if (mine.engine().equals(theirs.engine()) && mine.differsFrom(theirs)) {
          return Optional.of(
              new Note(
                  Note.Tone.WARNING,
                  "No verdict: with --mine, the outcome on "
                      + mine.engine()
                      + " changes"
                      + variable(mine, theirs)
                      + ", but "
                      + call.plainProgram().allowedDifference().orElseThrow()));
        }
      }
    }
    return Optional.empty();
  }

  /** The table has no column for variables, so the verdict names one that differs. */
  private static String variable(Entry entry, Entry reference) {
    return entry.outcome().differenceFrom(reference.outcome()).orElseThrow()
            instanceof RunDifference.InVariable(String name, String expected, String found)
        ? " in "
            + name
            + " ("
            + Words.shorten(found, 40)
            + " instead of "
            + Words.shorten(expected, 40)
            + ")"
        : "";
  }

  /** Why the language allows these differences. It never excuses what a student's part adds. */
  private static Optional<String> excuse(
      Call call, List<Entry> differing, Entry reference, List<Entry> builtIn) {
    Program program = call.plainProgram();
    if (call.given().has(Options.MINE)) {
      String machine = call.program().stackMachine().name();
      Entry plain =
          builtIn.stream()
              .filter(entry -> entry.engine().equals(machine))
              .findFirst()
              .orElseGet(() -> run(call, program, machine, false, ""))
              .whereAllAgree(builtIn);
      if (differing.stream().anyMatch(entry -> entry.differsFrom(plain))) {
        return Optional.empty();
      }
    }
    List<Optional<String>> faults =
        differing.stream()
            .map(
                entry ->
                    entry
                        .outcome()
                        .stop()
                        .flatMap(program::allowedFault)
                        .or(() -> reference.outcome().stop().flatMap(program::allowedFault)))
            .toList();
    return faults.contains(Optional.<String>empty())
        ? program.allowedDifference()
        : faults.getFirst();
  }
}
