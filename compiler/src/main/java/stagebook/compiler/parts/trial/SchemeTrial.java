package stagebook.compiler.parts.trial;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import stagebook.compiler.parts.random.ProgramFragment;
import stagebook.compiler.parts.random.RandomPrograms;
import stagebook.compiler.parts.schemes.SchemeSet;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.Engines;
import stagebook.compiler.program.Program;
import stagebook.compiler.program.RunOutcome;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Shape;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Job;
import stagebook.vm.base.Lazy;
import stagebook.vm.base.Source;
import stagebook.vm.base.Words;
import stagebook.vm.code.Assembler;
import stagebook.vm.code.Code;
import stagebook.vm.run.MachineRunner;

/**
 * Tests translation schemes against the interpreter on generated programs, and cuts the first few
 * that go wrong down to the smallest that still does.
 *
 * @param programs how many programs were tried
 */
public record SchemeTrial(SchemeSet schemes, int programs, Optional<CounterExample> evidence) {
  private static final long SEED = 1;
  private static final int RANDOM_PROGRAMS = 500;
  private static final int MAX_SIZE = 40;
  private static final int FAILURES_TO_CUT = 5;

  /** Generated programs are short. One that needs more has lost its loop's counter in a cut. */
  private static final int INTERPRETER_STEPS = 5_000;

  /** No sensible scheme spends this many instructions on one step of the interpreter. */
  private static final int SLOWDOWN = 200;

  public static SchemeTrial of(SchemeSet schemes) {
    RandomPrograms generator = schemes.language().randomPrograms(schemes);
    List<ProgramFragment> programs = new ArrayList<>(generator.basics());
    Random random = new Random(SEED);
    for (int made = 0; made < RANDOM_PROGRAMS; made++) {
      programs.add(generator.fragment(random, 2 + made * MAX_SIZE / RANDOM_PROGRAMS));
    }
    Optional<CounterExample> evidence =
        programs.stream()
            .filter(program -> test(schemes, program).isPresent())
            .limit(FAILURES_TO_CUT)
            .map(program -> cutDown(schemes, program, generator.simplest()))
            .min(ProgramFragment.SIMPLEST_FIRST)
            .flatMap(program -> test(schemes, program));
    return new SchemeTrial(schemes, programs.size(), evidence);
  }

  public static Optional<String> counterExample(SchemeSet schemes) {
    return of(schemes).evidence().map(CounterExample::text);
  }

  /** Takes the simplest cut that still goes wrong, for as long as there is one. */
  private static ProgramFragment cutDown(
      SchemeSet schemes, ProgramFragment program, List<ProgramFragment> simplest) {
    return Stream.concat(program.descendants().stream(), program.cuts(simplest).stream())
        .filter(cut -> ProgramFragment.SIMPLEST_FIRST.compare(cut, program) < 0)
        .distinct()
        .sorted(ProgramFragment.SIMPLEST_FIRST)
        .filter(cut -> test(schemes, cut).isPresent())
        .findFirst()
        .map(cut -> cutDown(schemes, cut, simplest))
        .orElse(program);
  }

  private static Optional<CounterExample> test(SchemeSet schemes, ProgramFragment fragment) {
    Job.checkpoint();
    Program program = schemes.language().readFile(Source.of("program", fragment.text()));
    RunOutcome wanted =
        RunOutcome.of(
            program,
            () -> Engines.prepare(program, Program.INTERPRETER, CompileOptions.PLAIN),
            INTERPRETER_STEPS);
    if (wanted.stop().isPresent() && !wanted.stopped(Diagnostic.Kind.RUN)) {
      return Optional.empty();
    }
    Lazy<Code> code = new Lazy<>(() -> Assembler.assemble(schemes.compile(program)));
    RunOutcome got =
        RunOutcome.of(
            program,
            () -> new MachineRunner(schemes.machine(), code.get()),
            SLOWDOWN * (wanted.steps() + 1));
    if (got.agreesWith(wanted)) {
      return Optional.empty();
    }
    List<CounterExample.Fact> facts = new ArrayList<>();
    facts.add(new CounterExample.Fact("program", fragment.text()));
    facts.add(new CounterExample.Fact("the interpreter", describe(wanted)));
    facts.add(new CounterExample.Fact("your code", describe(got)));
    if (got.steps() > 0 || got.stopped(Diagnostic.Kind.RUN)) {
      String listing = String.join("; ", code.get().spellAll());
      facts.add(new CounterExample.Fact("its instructions", Words.shorten(listing, 600)));
    }
    return Optional.of(
        new CounterExample(
            "The schemes go wrong. This is the smallest program found that shows it.", facts));
  }

  private static String describe(RunOutcome run) {
    List<String> results = new ArrayList<>();
    run.variables().forEach((name, value) -> results.add(name + " = " + String.join(" ", value)));
    if (!run.value().isEmpty()) {
      results.add("the value " + run.value());
    }
    String finished =
        !results.isEmpty()
            ? "ends with " + String.join(", ", results)
            : run.printed().isEmpty() ? "ends with no result" : "ends";
    return CounterExample.printing(run.printed())
        + run.stop()
            .map(
                why ->
                    run.stopped(Diagnostic.Kind.LIMIT)
                        ? "does not finish"
                        : "fails: " + why.message())
            .orElse(finished);
  }

  /** What a cell of schemes shows. */
  public Shape report() {
    List<Shape> parts = new ArrayList<>();
    parts.add(
        evidence
            .map(CounterExample::shape)
            .orElseGet(
                () ->
                    new Note(
                        Note.Tone.GOOD,
                        "No counter-example found: with "
                            + (schemes.schemes().size() == 1
                                ? "this scheme"
                                : "these " + schemes.schemes().size() + " schemes")
                            + ", "
                            + schemes.machine().name()
                            + " agrees with the interpreter on "
                            + Words.count(programs, "generated program")
                            + ".")));
    String missing = Words.list(schemes.missing(), "and");
    if (!missing.isEmpty()) {
      parts.add(
          Note.info(
              (schemes.only()
                      ? "There is no scheme yet for "
                      : "The built-in generator translates ")
                  + missing
                  + "."));
    }
    return Group.of(parts);
  }
}
