package stagebook.vm.machines;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Words;
import stagebook.vm.code.Assembler;
import stagebook.vm.code.Code;
import stagebook.vm.code.Opcode;
import stagebook.vm.machines.mcvm.Mcvm;
import stagebook.vm.machines.mvm.Mvm;
import stagebook.vm.machines.ucvm.Ucvm;
import stagebook.vm.machines.vrm.Vrm;
import stagebook.vm.machines.vrm.VrmEnvironment;
import stagebook.vm.machines.vsm.Vsm;
import stagebook.vm.machines.vsm2.Vsm2;
import stagebook.vm.run.Execution;
import stagebook.vm.run.HeapOptions;
import stagebook.vm.run.Limits;
import stagebook.vm.run.Machine;
import stagebook.vm.run.MachineRunner;
import stagebook.vm.run.Observer;
import stagebook.vm.run.Run;
import stagebook.vm.run.Snapshot;
import stagebook.vm.run.Step;

/** Runs the cases in {@code src/test/cases}, whose README says how to write one. */
class MachineCasesTest {
  private static final List<Machine> MACHINES =
      List.of(Vrm.MACHINE, Vsm.MACHINE, Vsm2.MACHINE, Mvm.MACHINE, Mcvm.MACHINE, Ucvm.MACHINE);

  /** Enough to fill a stack, and few enough that an endless case fails rather than hangs. */
  private static final long DEFAULT_STEPS = 20_000_000;

  /** Telling the millions of steps that fill a stack takes seconds, so only both ends are told. */
  private static final long STEPS_AT_EACH_END = 5_000;

  private record Case(Machine machine, String name, String assembly, String expected) {
    Code code() {
      return Assembler.assemble(machine.read(Source.of(name, assembly)));
    }
  }

  private record Outcome(String seen, long steps, boolean halted) {}

  @TestFactory
  Stream<DynamicTest> eachCaseHoldsFlatOutAndStepByStep() {
    return MACHINES.stream()
        .flatMap(MachineCasesTest::cases)
        .map(given -> dynamicTest(given.name(), () -> check(given)));
  }

  @TestFactory
  Stream<DynamicTest> eachInstructionHasACase() {
    return MACHINES.stream().map(machine -> dynamicTest(machine.name(), () -> checkCover(machine)));
  }

  private static void check(Case given) {
    Outcome flatOut = run(given, Observer.NONE);
    assertEquals(given.expected(), flatOut.seen(), given.name());
    Observer narrator =
        stepper(
            flatOut.steps() - STEPS_AT_EACH_END, step -> assertFalse(step.sentence().isEmpty()));
    assertEquals(flatOut, run(given, narrator), given.name() + " (step by step)");
  }

  private static void checkCover(Machine machine) {
    Set<String> missing = new TreeSet<>();
    for (Opcode op : machine.opcodes()) {
      missing.addAll(
          op.description().flow() == Opcode.Flow.BRANCH
              ? List.of(op.mnemonic() + " taken", op.mnemonic() + " not taken")
              : List.of(op.mnemonic()));
    }
    cases(machine)
        .filter(given -> !given.expected().matches("(?s)(.*\n)?(fault|limit|usage)[ :].*"))
        .forEach(given -> missing.removeAll(executed(given)));
    assertTrue(missing.isEmpty(), "add a case to " + file(machine) + " for " + missing);
  }

  /** The mnemonics that a case executes, and which way each branch goes. */
  private static Set<String> executed(Case given) {
    Code code = given.code();
    List<Integer> path = new ArrayList<>();
    assertTrue(run(given, stepper(0, step -> path.add(step.instruction()))).halted(), given.name());
    Set<String> done = new TreeSet<>();
    for (int step = 0; step < path.size(); step++) {
      int at = path.get(step);
      Opcode op = code.get(at).op();
      if (op.description().flow() != Opcode.Flow.BRANCH) {
        done.add(op.mnemonic());
      } else if (code.target(at) != at + 1) { // A branch to the next instruction shows neither way.
        done.add(op.mnemonic() + (path.get(step + 1) == at + 1 ? " not taken" : " taken"));
      }
    }
    return done;
  }

  private static Path file(Machine machine) {
    return Path.of("src/test/cases", machine.name() + ".txt");
  }

  private static Stream<Case> cases(Machine machine) {
    try {
      String text = Files.readString(file(machine)).replace("\r\n", "\n");
      return Stream.of(text.split("(?m)^=== ", -1)).skip(1).map(part -> parse(machine, part));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Case parse(Machine machine, String text) {
    String[] parts = text.split("\n---\n", -1);
    assertEquals(2, parts.length, "a case has one line of ---, unlike: " + text);
    String[] head = parts[0].split("\n", 2);
    return new Case(machine, machine.name() + ": " + head[0], head[1], parts[1].strip());
  }

  /** The numbers on a line such as {@code %args 4 5}, which is a comment to the assembler. */
  private static Stream<Integer> setting(Case given, String name) {
    return Pattern.compile("(?m)^%" + name + " (.+)")
        .matcher(given.assembly())
        .results()
        .flatMap(line -> Stream.of(line.group(1).split(" +")))
        .map(Integer::valueOf);
  }

  private static long limit(Case given, String name, long otherwise) {
    return setting(given, name).findFirst().map(Integer::longValue).orElse(otherwise);
  }

  private static Outcome run(Case given, Observer observer) {
    Code code = given.code();
    Limits limits =
        new Limits(
            limit(given, "steps", DEFAULT_STEPS),
            limit(given, "output", Limits.UNLIMITED),
            limit(given, "seconds", Limits.UNLIMITED),
            "");
    StringBuilder printed = new StringBuilder();
    HeapOptions heap =
        new HeapOptions(
            HeapOptions.DEFAULT.collector(),
            (int) limit(given, "heap", HeapOptions.USUAL_WORDS),
            given.assembly().contains("%stress"));
    Run run =
        new Run(
            setting(given, "args").toList(), heap, limits, printed::append, observer, done -> {});
    String end;
    boolean halted = false;
    try {
      end = state(code, (Execution) new MachineRunner(given.machine(), code).execute(run));
      halted = true;
    } catch (Rejected stop) {
      end = fault(stop.diagnostic());
    }
    String output = "printed: \"" + printed.toString().replace("\n", "\\n") + "\"\n";
    return new Outcome(printed.isEmpty() ? end : output + end, run.steps(), halted);
  }

  private static String state(Code code, Execution halted) {
    String areas =
        halted.snapshot().areas().stream().map(MachineCasesTest::area).collect(joining("\n"));
    // What VRM's env leaves is in no snapshot. For other code this is empty.
    String environment = VrmEnvironment.text(code.assembly(), halted).replace(" = ", "=").strip();
    return environment.isEmpty()
        ? areas
        : areas + "\nenvironment: " + environment.replace('\n', ' ');
  }

  private static String area(Snapshot.Area area) {
    boolean named = area.kind() != Snapshot.Kind.STACK && area.kind() != Snapshot.Kind.FRAME;
    List<String> words = new ArrayList<>();
    for (Snapshot.Word word : area.words()) {
      String name = word.name().isEmpty() ? word.place() : word.name();
      words.add((named ? name + "=" : "") + word.value().text());
    }
    if (area.omitted() > 0) {
      words.add("and " + area.omitted() + " more");
    }
    return area.title() + ": " + (words.isEmpty() ? "empty" : String.join(" ", words));
  }

  private static String fault(Diagnostic fault) {
    return (fault.kind() == Diagnostic.Kind.RUN ? "fault" : Words.lower(fault.kind()))
        + (fault.span().isNone() ? "" : " at line " + fault.span().line())
        + ": "
        + fault.message()
        + (fault.cause() == Diagnostic.Cause.OTHER ? "" : " (" + fault.cause() + ")");
  }

  /** Watches a run's first steps, and all that come after step {@code resume}. */
  private static Observer stepper(long resume, Consumer<Step> watch) {
    return new Observer() {
      @Override
      public long nextWanted(long done) {
        return (done < STEPS_AT_EACH_END ? done : Math.max(done, resume)) + 1;
      }

      @Override
      public void after(Step step) {
        watch.accept(step);
      }
    };
  }

  @Test
  void everyMachineIsListedHereAndNumbersItsInstructionsApart() throws IOException {
    try (Stream<Path> packages = Files.list(Path.of("src/main/java/stagebook/vm/machines"))) {
      assertEquals(
          packages
              .filter(Files::isDirectory)
              .map(folder -> folder.getFileName().toString())
              .sorted()
              .toList(),
          MACHINES.stream().map(Machine::name).sorted().toList());
    }
    for (Machine machine : MACHINES) {
      assertEquals(
          machine.opcodes().size(),
          machine.opcodes().stream().map(op -> op.description().code()).distinct().count(),
          machine.name());
    }
  }
}
