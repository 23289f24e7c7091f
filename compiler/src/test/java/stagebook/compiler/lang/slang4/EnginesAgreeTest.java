package stagebook.compiler.lang.slang4;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.lang.slang4.audit.HeapAudit;
import stagebook.compiler.lang.slang4.audit.HeapAudit.Event;
import stagebook.compiler.lang.slang4.random.RandomSlang4;
import stagebook.compiler.lang.slang4.random.Rewiring;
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
import stagebook.vm.run.HeapOptions.Algorithm;
import stagebook.vm.run.Limits;
import stagebook.vm.run.Observer;
import stagebook.vm.run.Run;

/**
 * On generated programs of Slang.2 to Slang.4, every engine agrees with the interpreter under every
 * collector, and every collection passes a {@link HeapAudit}. For a longer run, give {@code
 * -Drandom.count=20000}, and {@code -Drandom.seed} for the first seed.
 */
class EnginesAgreeTest {
  private static final int COUNT = Integer.getInteger("random.count", 210);
  private static final long FIRST_SEED = Long.getLong("random.seed", 1);
  private static final int REWIRING_EVERY = 15;

  private static final Limits LIMITS = new Limits(50_000_000, 10_000_000, Limits.UNLIMITED, "");
  private static final HeapOptions STRESSED = new HeapOptions(Algorithm.COPYING, 16_384, true);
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

  /** What must happen on each machine, both with stress and without. */
  private static final Map<Algorithm, List<Event>> EVENTS =
      Map.of(
          Algorithm.REFCOUNT, List.of(Event.GARBAGE_FREED, Event.GARBAGE_SPARED, Event.GAP_PASSED),
          Algorithm.MARK_SWEEP, List.of(Event.GARBAGE_FREED, Event.GAP_PASSED),
          Algorithm.COPYING, List.of(Event.GARBAGE_FREED),
          Algorithm.GENERATIONAL,
              List.of(
                  Event.MINOR_COLLECTION,
                  Event.FULL_COLLECTION,
                  Event.GARBAGE_FREED,
                  Event.GARBAGE_SPARED,
                  Event.REF_REMEMBERED));

  /** One program compiled by one route, and what the interpreter made of it. */
  private record Trial(
      Route route,
      boolean keeps,
      RunOutcome wanted,
      BiFunction<HeapOptions, Observer, RunOutcome> run) {}

  private record Sighting(String engine, Algorithm collector, boolean stress, Event event) {}

  private final Map<Sighting, Integer> runsWith = new HashMap<>();

  @Test
  void everyEngineAgreesWithTheInterpreter() {
    for (long seed = FIRST_SEED; seed < FIRST_SEED + COUNT; seed++) {
      check(RandomSlang4.of(seed), seed);
      if (seed % REWIRING_EVERY == 0) {
        check(Rewiring.of(seed), seed);
      }
    }
    EVENTS.forEach((collector, events) -> events.forEach(event -> assertCommon(collector, event)));
  }

  private void check(RandomSlang4 random, long seed) {
    assertDoesNotThrow(
        () -> new Job().run(() -> compare(random, seed % 2 == 0)),
        "seed " + seed + "\n" + random.text());
  }

  private void assertCommon(Algorithm collector, Event event) {
    for (Route route : ROUTES) {
      for (boolean stress : List.of(false, true)) {
        Sighting sighting = new Sighting(route.engine(), collector, stress, event);
        assertTrue(runsWith.getOrDefault(sighting, 0) >= COUNT / 100, "too rare: " + sighting);
      }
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

  private void compare(RandomSlang4 random, boolean keeps) {
    Program program = read(random);
    RunOutcome wanted = interpret(program, random);
    assertTrue(!wanted.endless(), random.text());
    for (Route route : ROUTES) {
      Executable code =
          Engines.prepare(
              program, route.engine(), new CompileOptions(route.optimise(), keeps, route.extras()));
      Trial trial =
          new Trial(route, keeps, wanted, (heap, audit) -> run(program, code, random, heap, audit));
      agree(trial, HeapOptions.DEFAULT);
      HeapAudit measured = agree(trial, STRESSED);
      if (measured.largestObject() > 0) {
        otherHeaps(measured).forEach(heap -> agree(trial, heap));
      }
    }
  }

  private HeapAudit agree(Trial trial, HeapOptions heap) {
    HeapAudit audit = new HeapAudit(heap);
    String way = trial.route + " with " + heap;
    RunOutcome got = assertDoesNotThrow(() -> trial.run.apply(heap, audit), way);
    if (mayRunOut(heap) && audit.events().contains(Event.OUT_OF_HEAP)) {
      assertTrue(trial.wanted.printed().startsWith(got.printed()), way);
    } else {
      assertEquals(visible(trial.wanted, trial.keeps), visible(got, trial.keeps), way);
    }
    for (Event event : audit.events()) {
      Sighting sighting =
          new Sighting(trial.route.engine(), heap.collector(), heap.stress(), event);
      runsWith.merge(sighting, 1, Integer::sum);
    }
    return audit;
  }

  /**
   * Each other collector under stress, and each that collects in a heap that has hardly more room
   * than {@code measured} found to be needed. For those that copy, that is certain to be enough.
   */
  private static List<HeapOptions> otherHeaps(HeapAudit measured) {
    int needed = Math.max(measured.mostNeeded(), HeapOptions.MIN_WORDS);
    int nursery = Math.max(measured.largestObject(), Math.ceilDiv(needed, 2));
    return List.of(
        new HeapOptions(Algorithm.NONE, HeapOptions.USUAL_WORDS, true),
        STRESSED.with(Algorithm.REFCOUNT),
        STRESSED.with(Algorithm.MARK_SWEEP),
        new HeapOptions(Algorithm.GENERATIONAL, 5 * nursery, true),
        new HeapOptions(Algorithm.REFCOUNT, needed * 3 / 2, false),
        new HeapOptions(Algorithm.MARK_SWEEP, needed * 5 / 4, false),
        new HeapOptions(Algorithm.COPYING, 2 * needed, false),
        new HeapOptions(Algorithm.GENERATIONAL, 5 * nursery, false));
  }

  /** Gaps and dead cycles may fill a small heap. The audit checks that they really have. */
  private static boolean mayRunOut(HeapOptions heap) {
    return !heap.stress()
        && (heap.collector() == Algorithm.REFCOUNT || heap.collector() == Algorithm.MARK_SWEEP);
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
        HeapOptions.DEFAULT,
        Observer.NONE);
  }

  private static RunOutcome run(
      Program program, Executable code, RandomSlang4 random, HeapOptions heap, Observer observer) {
    return RunOutcome.of(
        program,
        code,
        output -> new Run(random.arguments(), heap, LIMITS, output, observer, steps -> {}));
  }
}
