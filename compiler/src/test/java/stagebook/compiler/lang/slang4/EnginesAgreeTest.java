package stagebook.compiler.lang.slang4;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.lang.slang4.random.RandomSlang4;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.Engines;
import stagebook.compiler.program.Program;
import stagebook.compiler.program.RunOutcome;
import stagebook.compiler.shape.Tree;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Job;
import stagebook.vm.base.Source;
import stagebook.vm.run.Executable;
import stagebook.vm.run.HeapOptions;
import stagebook.vm.run.Limits;
import stagebook.vm.run.Observer;
import stagebook.vm.run.Run;

/**
 * On generated programs of Slang.2 to Slang.4, every engine agrees with the interpreter. For a
 * longer run, give {@code -Drandom.count=20000}, and {@code -Drandom.seed} for the first seed.
 */
class EnginesAgreeTest {
  private static final int COUNT = Integer.getInteger("random.count", 210);
  private static final long FIRST_SEED = Long.getLong("random.seed", 1);

  private static final Limits LIMITS = new Limits(50_000_000, 10_000_000, Limits.UNLIMITED, "");
  private static final HeapOptions STRESSED =
      new HeapOptions(HeapOptions.Algorithm.COPYING, 8_192, true);
  private static final Map<String, String> THREE_REGISTERS = Map.of("registers", "3");

  /** One way to compile. Half of the seeds keep the globals to the end, as a notebook does. */
  record Route(String engine, boolean optimise, Map<String, String> extras) {}

  static final List<Route> ROUTES =
      List.of(
          new Route("vsm2", false, Map.of()),
          new Route("vsm2", true, Map.of()),
          new Route("vrm", false, Map.of()),
          new Route("vrm", true, Map.of()),
          new Route("vrm", false, THREE_REGISTERS),
          new Route("vrm", true, THREE_REGISTERS));

  /** Every kind of node, every operator, and the nestings that compilers get wrong. */
  private static final List<String> CONSTRUCTS =
      List.of(
          ("Integer,Boolean,Unit,Input,Name,Self,Super,Assign,Inl,Inr,Apply,Select,Part,Tuple,Record,"
                  + "Ascribe,Seq,If,While,Let,Fun,Case,Try,New,Type,Class,Method,Function,"
                  + "Op ||,Op &&,Op =,Op <>,Op <,Op <=,Op >,Op >=,Op +,Op -,Op *,Op /,Op mod,"
                  + "UnaryOp -,UnaryOp ~,UnaryOp !,UnaryOp ref,UnaryOp fst,UnaryOp snd,UnaryOp print,"
                  + "UnaryOp raise,Self in Fun,Super in Function,Fun in While,Try in Try,"
                  + "UnaryOp raise in While,UnaryOp raise in Arm,UnaryOp raise in Apply,"
                  + "UnaryOp raise in Function,Assign in Op +,functions 4 deep")
              .split(","));

  @Test
  void everyEngineAgreesWithTheInterpreter() {
    for (long seed = FIRST_SEED; seed < FIRST_SEED + COUNT; seed++) {
      RandomSlang4 random = RandomSlang4.of(seed);
      boolean keeps = seed % 2 == 0;
      List<String> found = new ArrayList<>();
      new Job().run(() -> found.addAll(disagreements(random, keeps)));
      assertEquals(List.of(), found, "seed " + seed + "\n" + random.text());
    }
  }

  @Test
  void theProgramsAreNotTrivial() {
    int count = 300;
    Map<String, Integer> programsWith = new HashMap<>();
    for (long seed = 1; seed <= count; seed++) {
      RandomSlang4 random = RandomSlang4.of(seed);
      new Job()
          .run(() -> traits(random).forEach(trait -> programsWith.merge(trait, 1, Integer::sum)));
    }
    for (String trait : List.of("finishes", "prints 5 lines", "takes 200 steps")) {
      assertTrue(
          programsWith.getOrDefault(trait, 0) > count / 2, trait + ": " + programsWith.get(trait));
    }
    List<String> rarer = new ArrayList<>(CONSTRUCTS);
    rarer.addAll(
        List.of(
            "division by zero",
            "uncaught exception",
            "no argument left",
            "older dialect",
            "newer dialect"));
    rarer.removeIf(trait -> programsWith.getOrDefault(trait, 0) >= 3);
    assertEquals(List.of(), rarer, "what hardly occurs");
  }

  static List<String> disagreements(RandomSlang4 random, boolean keeps) {
    Program program = read(random);
    RunOutcome wanted = interpret(program, random);
    assertTrue(!wanted.endless(), random.text());
    List<String> found = new ArrayList<>();
    for (Route route : ROUTES) {
      Executable code =
          Engines.prepare(
              program, route.engine(), new CompileOptions(route.optimise(), keeps, route.extras()));
      for (HeapOptions heap : List.of(HeapOptions.DEFAULT, STRESSED)) {
        RunOutcome got = run(program, code, random, heap);
        if (!visible(got, keeps).equals(visible(wanted, keeps))) {
          found.add(
              route
                  + " with "
                  + heap
                  + " gives "
                  + visible(got, keeps)
                  + ", not "
                  + visible(wanted, keeps));
        }
      }
    }
    return found;
  }

  private static List<Object> visible(RunOutcome outcome, boolean keeps) {
    return List.of(
        outcome.stop().map(fault -> fault.message() + " at " + fault.span().place()),
        outcome.printed().lines().toList(),
        outcome.value(),
        keeps ? outcome.variables() : Map.of());
  }

  static Set<String> traits(RandomSlang4 random) {
    Program program = read(random);
    Set<String> traits = new HashSet<>();
    collect(
        ((Tree) program.stages().get("ast").apply(CompileOptions.PLAIN)).root(), List.of(), traits);
    RunOutcome outcome = interpret(program, random);
    Optional<String> fault = outcome.stop().map(Diagnostic::message);
    traits.add(fault.orElse("finishes").replaceFirst(":.*| -?\\d+$", ""));
    traits.add(outcome.printed().lines().count() >= 5 ? "prints 5 lines" : "prints little");
    traits.add(outcome.steps() >= 200 ? "takes 200 steps" : "ends at once");
    boolean older = Prescan.of(new Slang4Lexer(random.level(), program.source()).scan()).formsEnd();
    traits.add(older ? "older dialect" : "newer dialect");
    return traits;
  }

  private static void collect(Tree.Node node, List<String> around, Set<String> traits) {
    String kind = node.label().endsWith("Op") ? node.text() : node.label();
    traits.add(kind);
    around.forEach(outer -> traits.add(kind + " in " + outer));
    traits.add("functions " + around.stream().filter("Function"::equals).count() + " deep");
    List<String> inside = new ArrayList<>(around);
    inside.add(kind);
    node.children().forEach(child -> collect(child, inside, traits));
  }

  private static Program read(RandomSlang4 random) {
    return Languages.named(random.level().key()).readFile(Source.of("random", random.text()));
  }

  private static RunOutcome interpret(Program program, RandomSlang4 random) {
    return run(
        program,
        Engines.prepare(program, Program.INTERPRETER, CompileOptions.PLAIN),
        random,
        HeapOptions.DEFAULT);
  }

  private static RunOutcome run(
      Program program, Executable code, RandomSlang4 random, HeapOptions heap) {
    return RunOutcome.of(
        program,
        code,
        output -> new Run(random.arguments(), heap, LIMITS, output, Observer.NONE, steps -> {}));
  }
}
