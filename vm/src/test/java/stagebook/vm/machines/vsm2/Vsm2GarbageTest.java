package stagebook.vm.machines.vsm2;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.code.Assembler;
import stagebook.vm.code.Code;
import stagebook.vm.code.OperandKind;
import stagebook.vm.run.Attempt;
import stagebook.vm.run.EveryStep;
import stagebook.vm.run.HeapOptions;
import stagebook.vm.run.Limits;
import stagebook.vm.run.MachineRunner;
import stagebook.vm.run.Observer;
import stagebook.vm.run.Run;
import stagebook.vm.run.Snapshot;
import stagebook.vm.run.Store;

/** Random code may fail in any way that has a diagnostic, and in no other. */
class Vsm2GarbageTest {
  private static final int PROGRAMS = Integer.getInteger("garbage.programs", 3_000);
  private static final int SIZE = 30;
  private static final int STEPS = 60;
  private static final int STEPS_PER_PICTURE = 13;
  private static final List<Integer> EXTREMES =
      List.of(Integer.MAX_VALUE, Integer.MIN_VALUE, 250, 5_000_000);

  /** Chosen more often, since the other instructions need what these push. */
  private static final List<Vsm2Op> SUPPLIERS =
      List.of(Vsm2Op.PUSH, Vsm2Op.PUSH, Vsm2Op.PUSHFUN, Vsm2Op.CALL, Vsm2Op.TRY, Vsm2Op.REF);

  private final SplittableRandom random = new SplittableRandom(1);

  private record Outcome(Optional<String> stop, long steps, Optional<Snapshot> state) {}

  /**
   * Most random code fails at once. So the instruction that failed is changed, again and again,
   * which leads to long runs through states that no compiler would make.
   */
  @Test
  void aRunEndsAlikeFlatOutAndStepByStep() {
    List<String> lines = new ArrayList<>();
    Set<String> executed = new TreeSet<>();
    for (int program = 0; program < PROGRAMS; program++) {
      if (program % 100 == 0) {
        lines = new ArrayList<>(Stream.generate(this::instruction).limit(SIZE).toList());
      }
      String text = String.join("\n", lines);
      Code code = Assembler.assemble(Vsm2Runs.read(text));
      HeapOptions heap = new HeapOptions(HeapOptions.Algorithm.COPYING, 24, random.nextBoolean());
      Observer stepper =
          new EveryStep(
              step -> {
                executed.add(code.get(step.instruction()).op().mnemonic());
                assertFalse(step.sentence().contains("{"), text);
                assertTrue(step.depth() >= 0, text);
                if (step.number() % STEPS_PER_PICTURE == 0) {
                  assertFalse(step.snapshot().areas().isEmpty(), text);
                }
              });
      Attempt flatOut = attempt(code, heap, Observer.NONE);
      assertEquals(outcome(flatOut), outcome(attempt(code, heap, stepper)), text);
      int culprit =
          flatOut
              .stop()
              .filter(stop -> stop.kind() == Diagnostic.Kind.RUN)
              .map(stop -> stop.span().line() - 1)
              .orElse(random.nextInt(SIZE));
      lines.set(random.nextInt(8) == 0 ? random.nextInt(SIZE) : culprit, instruction());
    }
    assertTrue(executed.size() > 0.9 * Vsm2Op.values().length, "too little has run: " + executed);
  }

  private static Attempt attempt(Code code, HeapOptions heap, Observer observer) {
    Limits limits = new Limits(STEPS, Limits.UNLIMITED, Limits.UNLIMITED, "");
    return Attempt.of(
        new MachineRunner(Vsm2.MACHINE, code),
        new Run(List.of(1, 2), heap, limits, printed -> {}, observer, done -> {}));
  }

  private static Outcome outcome(Attempt attempt) {
    return new Outcome(
        attempt.stop().map(Diagnostic::render),
        attempt.steps(),
        attempt.store().map(Store::snapshot));
  }

  private String instruction() {
    List<Vsm2Op> choices = random.nextInt(3) == 0 ? SUPPLIERS : List.of(Vsm2Op.values());
    Vsm2Op op = choices.get(random.nextInt(choices.size()));
    StringBuilder line = new StringBuilder(op.mnemonic());
    op.parameters().forEach(parameter -> line.append(' ').append(operand(parameter.kind())));
    return line.toString();
  }

  private int operand(OperandKind kind) {
    int usual = kind.isTarget() ? random.nextInt(SIZE + 1) : random.nextInt(-1, 4);
    int value = random.nextInt(20) == 0 ? EXTREMES.get(random.nextInt(EXTREMES.size())) : usual;
    return kind == OperandKind.INDEX ? Math.max(0, value) : value;
  }
}
