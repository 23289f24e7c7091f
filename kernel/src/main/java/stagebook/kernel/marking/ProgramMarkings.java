package stagebook.kernel.marking;

import java.util.ArrayList;
import java.util.List;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.program.Engines;
import stagebook.compiler.program.Program;
import stagebook.compiler.program.RunOutcome;
import stagebook.kernel.magic.Option;
import stagebook.kernel.marking.Marking.Paper;
import stagebook.kernel.workspace.Current;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;
import stagebook.vm.code.Assembler;
import stagebook.vm.code.Code;
import stagebook.vm.run.Attempt;
import stagebook.vm.run.Machine;
import stagebook.vm.run.MachineRunner;
import stagebook.vm.run.Observer;
import stagebook.vm.run.Run;
import stagebook.vm.run.Snapshot;
import stagebook.vm.run.Step;

/** Marks work done by hand on a program: its listing, its output, its stack. */
public final class ProgramMarkings {
  public static final Option STEP =
      Option.valued("step", "N", "for a stack, the step after which it is wanted");

  private ProgramMarkings() {}

  public static List<Marking> all() {
    return List.of(
        new Marking("listing", Current.SLOT, ProgramMarkings::listing),
        new Marking("stack --step N", Current.SLOT, ProgramMarkings::stack),
        new Marking("output", Current.SLOT, ProgramMarkings::output));
  }

  /** Both listings are assembled, so the names of labels and registers do not matter. */
  private static String listing(Paper paper) {
    Code right = code(paper);
    Code written;
    try {
      written = Assembler.assemble(right.instructionSet().read(paper.work().source()));
    } catch (Rejected rejected) {
      throw Failure.because(
          "this is not " + right.instructionSet().name() + " assembly", rejected.diagnostic());
    }
    // One missing instruction moves every target, so targets are marked last.
    for (boolean targets : new boolean[] {false, true}) {
      for (int at = 0; at < written.size(); at++) {
        Span span = written.get(at).span();
        Span line = span.wholeLine();
        if (at == right.size()) {
          throw Handwork.slip(line, "the listing should have ended before this instruction", "");
        }
        if (!written.get(at).op().equals(right.get(at).op())) {
          throw Handwork.slip(
              line, "another instruction belongs here", Marking.rightSoFar(at, "instruction"));
        }
        if ((targets || right.targetAddress(at).isEmpty())
            && !written.spell(at).equals(right.spell(at))) {
          throw Handwork.slip(
              line,
              "this is the right instruction, with a wrong " + (targets ? "target" : "operand"),
              targets ? "" : Marking.rightSoFar(at, "instruction"));
        }
      }
      if (written.size() < right.size()) {
        throw Failure.of(
            "the listing stops too early", Marking.rightSoFar(written.size(), "instruction"));
      }
    }
    return "The listing is right: " + Words.count(right.size(), "instruction") + ".";
  }

  private static String stack(Paper paper) {
    if (!paper.given().has(STEP)) {
      throw Rejected.usage("%verify stack needs a step", "write %verify stack --step N");
    }
    long wanted = paper.given().number(STEP, 0, 1, Long.MAX_VALUE);
    List<Snapshot> seen = new ArrayList<>();
    Observer observer =
        new Observer() {
          @Override
          public long nextWanted(long done) {
            return done < wanted ? wanted : NEVER;
          }

          @Override
          public void after(Step step) {
            seen.add(step.snapshot());
          }
        };
    Code code = code(paper);
    List<Integer> arguments = paper.given().arguments().orElse(paper.program().arguments());
    paper.program().program().checkArguments(arguments);
    Run run = CheckRunner.of(paper.check()).newRun(arguments, text -> {}, observer);
    Attempt attempt =
        Attempt.of(new MachineRunner(Languages.machine(code.instructionSet().name()), code), run);
    if (seen.isEmpty()) {
      throw Rejected.usage(
          "the run stops after " + Words.count(attempt.steps(), "step"), "give an earlier --step");
    }
    List<Snapshot.Area> areas =
        seen.getFirst().areas().stream()
            .filter(
                area -> area.kind() == Snapshot.Kind.STACK || area.kind() == Snapshot.Kind.FRAME)
            .toList();
    if (areas.stream().anyMatch(area -> area.omitted() > 0)
        || areas.size() >= Snapshot.MAX_FRAMES) {
      throw Rejected.usage(
          "the stack is too high at that step to be written out", "give an earlier --step");
    }
    List<String> right =
        areas.stream()
            .flatMap(area -> area.words().stream())
            .map(word -> word.value().text())
            .toList();
    paper.matches(right, "value", " from the bottom");
    return "The stack after step " + Words.number(wanted) + " is right.";
  }

  private static String output(Paper paper) {
    RunOutcome run =
        Failure.unlessFinished(
            CheckRunner.of(paper.check()).runOnce(paper.program()), "the program");
    List<String> right = Words.split(run.printed() + " " + run.ending().closingOutput());
    paper.matches(right.isEmpty() ? Words.split(run.value()) : right, "value", " of the output");
    return "The output is right.";
  }

  /** The code that {@code %bytecode} lists. */
  private static Code code(Paper paper) {
    Program program = CheckRunner.of(paper.check()).compiler().apply(paper.program().program());
    Machine machine =
        paper
            .given()
            .engine()
            .map(name -> Engines.machine(program, name))
            .orElseGet(program::stackMachine);
    return Engines.code(program, machine, paper.given().compileOptions());
  }
}
