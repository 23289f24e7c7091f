package stagebook.kernel.marking;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import stagebook.compiler.program.Ending;
import stagebook.compiler.program.Engines;
import stagebook.compiler.program.LinkedProgram;
import stagebook.compiler.program.Memory;
import stagebook.compiler.program.Program;
import stagebook.compiler.program.RunOutcome;
import stagebook.compiler.program.SilentRun;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.Options;
import stagebook.kernel.magic.ParsedArguments;
import stagebook.kernel.magic.StudentParts;
import stagebook.kernel.workspace.Answer;
import stagebook.kernel.workspace.Workspace;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;
import stagebook.vm.code.Code;
import stagebook.vm.run.Attempt;
import stagebook.vm.run.Executable;
import stagebook.vm.run.HeapOptions;
import stagebook.vm.run.Limits;
import stagebook.vm.run.Observer;
import stagebook.vm.run.Run;
import stagebook.vm.run.Store;

/**
 * Runs programs for a check: it feeds them their inputs, and holds them to a budget that no setting
 * of the notebook changes.
 *
 * @param compiler puts a student's rules or code generator in place of the built-in ones
 * @param outputs the variables that the check reads afterwards
 */
public record CheckRunner(
    ParsedArguments given,
    UnaryOperator<Program> compiler,
    Inputs inputs,
    List<String> outputs,
    long steps) {
  public static final Option STEPS =
      Option.valued("steps", "N", "the most steps in one run; 10,000,000 unless given");

  /** The options of every check that runs a program. */
  public static final List<Option> OPTIONS =
      Options.join(Check.RUNNING, Inputs.CALL, Inputs.VARIABLES, STEPS);

  private static final long USUAL_STEPS = 10_000_000;
  private static final long MOST_STEPS = 2_000_000_000;
  private static final long OUTPUT = 200_000;
  private static final long SECONDS = 10;

  static final Limits USUAL_LIMITS = new Limits(USUAL_STEPS, OUTPUT, SECONDS, "");

  private record Finished(RunOutcome outcome, Memory memory) {}

  public static CheckRunner of(CheckCall check) {
    ParsedArguments given = check.given();
    long steps = given.number(STEPS, USUAL_STEPS, 1, MOST_STEPS);
    return new CheckRunner(
        given, program -> compiledFor(check, program), Inputs.of(given), List.of(), steps);
  }

  public CheckRunner reading(List<String> variables) {
    return new CheckRunner(given, compiler, inputs, variables, steps);
  }

  /** The runner for a reference: its default machine, no optimiser, and a budget of its own. */
  public CheckRunner plain(long budget) {
    return new CheckRunner(
        ParsedArguments.NOTHING, UnaryOperator.identity(), inputs, outputs, budget);
  }

  /**
   * The run of a check that has one: of its driver or its answer, on the values of {@code --args}.
   */
  public RunOutcome runOnce(CheckCall check, Candidate candidate) {
    return Candidate.runsBeforeDriver(check)
        ? new CheckRunner(given, compiler, Inputs.ARGUMENTS, outputs, steps)
            .run(candidate, List.of())
        : runOnce(candidate);
  }

  RunOutcome runOnce(Candidate candidate) {
    return run(candidate, given.arguments().orElse(candidate.arguments()));
  }

  /** What a notebook would remember after that run, which must come to its end. */
  Memory memoryAfter(Candidate candidate, String title) {
    Finished run = execute(candidate, given.arguments().orElse(candidate.arguments()));
    Failure.unlessFinished(run.outcome(), title);
    return run.memory();
  }

  /** Whether a program wants arguments that the check does not give. */
  public boolean lacksArguments(Candidate candidate) {
    return given.arguments().isEmpty()
        && candidate.arguments().isEmpty()
        && inputs.equals(Inputs.ARGUMENTS)
        && arity(candidate) > 0;
  }

  /** How many values to give a program. */
  int arity(Candidate candidate) {
    return feedsAsItRuns(candidate)
        ? ArgumentSupply.usual(values -> run(candidate, values))
        : inputs.arity(candidate);
  }

  /** Whether the check's values go to a program that reads them one by one. */
  boolean feedsAsItRuns(Candidate candidate) {
    return inputs.equals(Inputs.ARGUMENTS)
        && candidate.program().language().readsArgumentsAsItRuns();
  }

  public RunOutcome run(Candidate candidate, List<Integer> values) {
    return execute(candidate, values).outcome();
  }

  private Finished execute(Candidate candidate, List<Integer> values) {
    int wanted = inputs.variables().size();
    if (wanted > 0 && wanted != values.size()) {
      throw Rejected.usage(
          "--inputs names "
              + Words.count(wanted, "variable")
              + ", but --args gives "
              + Words.count(values.size(), "value"),
          "give one value for each variable");
    }
    if (candidate.program() instanceof LinkedProgram && !inputs.equals(Inputs.ARGUMENTS)) {
      throw Rejected.usage(
          "a linked program takes its inputs only through '?'",
          "leave out --call and --inputs, and link one more module that makes the call");
    }
    if (candidate.isBareAssembly()) {
      AssemblyHarness harness =
          new AssemblyHarness(
              this, candidate.program().stackMachine(), code(candidate).assembly(), values);
      return execute(candidate, harness.executable(), harness.arguments(), harness.extraSteps());
    }
    Candidate fed = inputs.feed(candidate, values);
    return execute(fed, prepare(fed.program()), inputs.arguments(values), 0);
  }

  private Executable prepare(Program source) {
    Program program = compiler.apply(source);
    return Engines.prepare(program, engine(program), given.compileOptions().keepingVariables());
  }

  /** A program's code for the machine that it runs on. */
  public Code code(Candidate candidate) {
    Program program = compiler.apply(candidate.program());
    return Engines.code(program, Engines.machine(program, engine(program)), given.compileOptions());
  }

  /** A run within the budget. Only the check's own options choose its heap. */
  Run newRun(List<Integer> arguments, Consumer<String> output, Observer observer) {
    HeapOptions heap = given.heap(HeapOptions.DEFAULT).orElse(HeapOptions.DEFAULT);
    Limits limits = new Limits(steps, OUTPUT, SECONDS, "");
    return new Run(arguments, heap, limits, output, observer, done -> {});
  }

  private static Program compiledFor(CheckCall check, Program program) {
    Optional<Answer> part = check.compilerPart();
    if (part.isEmpty() && !check.given().has(Options.MINE)) {
      return program;
    }
    Workspace parts = check.workspace();
    if (part.isPresent()) {
      parts = new Workspace(parts.host(), parts.language(), parts.folder());
      parts.restore(part.get());
    }
    return StudentParts.compiling(program, parts, check.given().has(Options.OPTIMISE));
  }

  private String engine(Program program) {
    return given.engine().orElseGet(() -> program.machines().getFirst().name());
  }

  private Finished execute(
      Candidate candidate, Executable executable, List<Integer> arguments, int extraSteps) {
    StringBuilder output = new StringBuilder();
    Attempt attempt = Attempt.of(executable, newRun(arguments, output::append, Observer.NONE));
    Optional<Store> store = attempt.store();
    Memory memory =
        store
            .flatMap(left -> remember(candidate.program(), left, arguments))
            .orElse(candidate.memory());
    Ending ending = store.map(left -> ending(candidate, left)).orElse(Ending.NOTHING);
    return new Finished(
        new RunOutcome(
            output.toString(),
            ending,
            variables(memory, store),
            attempt.stop(),
            attempt.steps() - extraSteps),
        memory);
  }

  private Optional<Memory> remember(Program program, Store store, List<Integer> arguments) {
    return program.remember(
        store,
        SilentRun.unwatched(
            again -> prepare(again).execute(newRun(arguments, text -> {}, Observer.NONE))));
  }

  /** For a check, the word on top of the stack is the value of hand-written code. */
  private static Ending ending(Candidate candidate, Store store) {
    Ending ending = candidate.program().finish(store);
    if (!candidate.isBareAssembly()) {
      return ending;
    }
    String top = store.result().map(found -> found.number().toString()).orElse("");
    return new Ending(top, ending.closingOutput(), ending.result());
  }

  /** All that a check can name: its outputs, and what a notebook would list as a variable. */
  private Map<String, List<String>> variables(Memory memory, Optional<Store> store) {
    Map<String, List<String>> variables = new LinkedHashMap<>();
    List<Memory.Entry> entries =
        memory.entries().stream().filter(Memory.Entry::isVariable).toList();
    entries.forEach(entry -> variables.put(entry.name(), List.of(entry.value())));
    // A value that has a type is written by it. Any other is a bare word.
    Stream<String> untyped =
        entries.stream().filter(entry -> entry.type().isEmpty()).map(Memory.Entry::name);
    for (String name :
        Stream.concat(untyped, outputs.stream().filter(output -> !variables.containsKey(output)))
            .toList()) {
      store
          .flatMap(left -> left.variable(name))
          .ifPresent(value -> variables.put(name, List.of(value.number().toString())));
    }
    return variables;
  }
}
