package stagebook.kernel.magics.moments;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.Engines;
import stagebook.compiler.program.MiddleEnd;
import stagebook.compiler.program.Program;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.Options;
import stagebook.kernel.magic.ParsedArguments;
import stagebook.kernel.magics.moments.Moment.Relation;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;
import stagebook.vm.code.Code;
import stagebook.vm.run.Attempt;
import stagebook.vm.run.Executable;
import stagebook.vm.run.Observer;
import stagebook.vm.run.Snapshot;

/** The moment of a run that options choose. One run finds it, and the view makes another. */
public final class Moments {
  public static final Option STEP = Option.valued("step", "N", "after this step; 0 is the start");
  public static final Option FROM = Option.valued("from", "STEP", "start at this step");
  static final Option LINE =
      Option.valued("line", "N", "when this line is about to run; MODULE:N in a linked program");
  private static final Option CALL =
      Option.valued("call", "NAME", "when this function or method has just been called");
  private static final List<String> NAMED = List.of("deepest", "raise", "end");
  private static final Option AT =
      Option.valued("at", "MOMENT", "deepest, raise (just before it) or end")
          .withChoices(() -> NAMED);
  private static final Option VISIT =
      Option.valued(
          "visit",
          "N",
          "which visit to the line, which call or which raise; the first unless given");
  private static final Option LAST =
      Option.flag("last", "at the run's end, or just before its fault or limit");

  private final Call call;
  private final ParsedArguments given;
  private final Executable executable;

  public Moments(Call call, Executable executable) {
    this.call = call;
    this.given = call.given();
    this.executable = executable;
    checkChoice(given);
  }

  /** The options of a view of a moment, which is given {@code byNumber} or by its meaning. */
  public static List<Option> options(Option byNumber, Option... more) {
    return Options.join(Options.join(Options.RUNNING, byNumber, LINE, CALL, AT, VISIT, LAST), more);
  }

  /** The moment that the options choose, if they choose one; {@code --from} needs no search. */
  public Optional<Moment> chosen() {
    long visit = given.number(VISIT, 1, 1, Long.MAX_VALUE);
    if (given.has(STEP)) {
      return Optional.of(afterStep(given.number(STEP, 0, 0, Long.MAX_VALUE)));
    }
    if (given.has(LINE)) {
      return Optional.of(find(lineSearch(visit)));
    }
    if (given.has(CALL)) {
      return Optional.of(find(callSearch(given.value(CALL).orElseThrow(), visit)));
    }
    if (given.has(LAST)) {
      return Optional.of(last());
    }
    return given
        .value(AT)
        .map(
            name ->
                switch (name) {
                  case "raise" -> find(new RaiseSearch(visit));
                  case "end" -> end();
                  default -> deepest();
                });
  }

  /** When the most calls are active; if the run calls nothing, when it is done. */
  public Moment deepest() {
    DeepestSearch search = new DeepestSearch();
    Attempt run = watch(search);
    SnapshotPicker picker = search.isFlat() ? search.nearEnd() : search.atDeepest();
    watch(picker);
    return new Moment(Relation.AT, search.isFlat() ? "its end" : "its deepest", picker.step(), run);
  }

  public Snapshot picture(Moment moment) {
    SnapshotPicker picker = SnapshotPicker.at(moment.step());
    watch(picker);
    return picker.picture();
  }

  private Attempt watch(Observer observer) {
    return Attempt.of(executable, call.viewRun(text -> {}, observer));
  }

  private Moment find(Search search) {
    return search.moment(watch(search));
  }

  private Moment end() {
    Attempt run = watch(Observer.NONE);
    return new Moment(Relation.AT, "its end", run.steps(), run);
  }

  private Moment last() {
    Moment end = end();
    String event = end.run().hitLimit() ? "its limit" : "its fault";
    return end.run().stop().isEmpty()
        ? end
        : new Moment(Relation.BEFORE, event, end.step(), end.run());
  }

  private Moment afterStep(long step) {
    Attempt run = watch(Observer.NONE);
    if (step > run.steps()) {
      throw Search.missed(
          run,
          "the run has only " + Words.count(run.steps(), "step"),
          "give --step a smaller number");
    }
    return new Moment(Relation.AT, "", step, run);
  }

  private Search callSearch(String name, long visit) {
    Set<String> meant = FunctionNames.meantBy(name, call.program(), executable.code());
    return new CallSearch(name, meant, executable.code(), visit);
  }

  private Search lineSearch(long visit) {
    Program program = call.program();
    SourceLine line = SourceLine.of(given, program.source());
    Optional<LineCode> code = executable.code().map(known -> new LineCode(known, isRearranged()));
    List<Span> written = new LineCode(plainCode(), false).spans();
    List<Span> spans = code.map(LineCode::spans).orElse(written);
    List<Span> words = written.stream().filter(span -> !SourceLine.isBrace(span)).toList();
    Optional<Source> text = line.textAmong(words);
    Optional<Source> running = code.isPresent() ? line.textAmong(spans) : text;
    if (running.isEmpty() || (text.isPresent() && !text.equals(running))) {
      throw noCode(line, text.isPresent(), spans);
    }
    return new LineSearch(
        running.get().line(line.number()),
        program.nameOfLine(running.get(), line.number()),
        code,
        visit);
  }

  /** {@code elsewhere} says that the line has code on another engine, or without the optimiser. */
  private Rejected noCode(SourceLine line, boolean elsewhere, List<Span> spans) {
    String nearest =
        line.nearest(spans)
            .map(span -> call.program().nameOfLine(span.source(), span.line()))
            .map(name -> "the nearest with code is " + name)
            .orElse("this program has no source lines; choose the moment with --call NAME");
    boolean hasMagics = call.program().source().isPlainCell() && !elsewhere;
    return Rejected.usage(
        line + " has no code" + (elsewhere ? " " + call.onEngine() : ""),
        nearest + (hasMagics ? "; lines count from the top, magics included" : ""));
  }

  /** Code that has all of the program's lines, whatever the engine makes of them. */
  private Code plainCode() {
    Program program = call.plainProgram();
    return Engines.code(program, program.stackMachine(), CompileOptions.PLAIN);
  }

  private boolean isRearranged() {
    return (given.has(Options.OPTIMISE) || given.has(Options.PASSES))
        && !call.program().hasAssemblyAsSource()
        && MiddleEnd.TARGETS.stream()
            .anyMatch(target -> target.machine().name().equals(call.engine()));
  }

  private static void checkChoice(ParsedArguments given) {
    List<String> choices =
        Stream.of(STEP, FROM, LINE, CALL, AT, LAST)
            .filter(given::has)
            .map(Option::spelling)
            .toList();
    if (choices.size() > 1) {
      throw Rejected.usage(
          Words.list(choices, "and") + " each choose the moment", "give only one of them");
    }
    String at = given.value(AT).orElse("deepest");
    if (!NAMED.contains(at)) {
      throw Rejected.usage(
          "there is no moment called " + Words.quote(at), "choose " + Words.list(NAMED, "or"));
    }
    if (given.has(VISIT) && !given.has(LINE) && !given.has(CALL) && !at.equals("raise")) {
      throw Rejected.usage(
          "--visit counts the visits to a line, the calls of a function, or the raises",
          "add --line N, --call NAME or --at raise");
    }
  }
}
