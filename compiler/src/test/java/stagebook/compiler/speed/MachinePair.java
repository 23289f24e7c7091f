package stagebook.compiler.speed;

import java.io.IOException;
import java.util.List;
import stagebook.compiler.lang.Languages;
import stagebook.vm.code.Code;
import stagebook.vm.run.Limits;
import stagebook.vm.run.MachineRunner;
import stagebook.vm.run.Observer;
import stagebook.vm.run.Run;

/** Times one computation on two machines, turn by turn. {@code bench/machines.py} calls it. */
public final class MachinePair {
  private final Code code;
  private double bestNanos = Double.MAX_VALUE;

  private MachinePair(Code code) {
    this.code = code;
  }

  /** Takes a file, its language and a machine, twice. Prints each one's nanoseconds for a step. */
  public static void main(String[] args) throws IOException {
    MachinePair one = new MachinePair(MachineSpeed.compile(args[0], args[1], args[2]));
    MachinePair other = new MachinePair(MachineSpeed.compile(args[3], args[4], args[5]));
    for (int round = 0; round < MachineSpeed.ROUNDS; round++) {
      if (!one.time().equals(other.time())) {
        throw new IllegalStateException("the two programs print different things");
      }
    }
    System.out.println(one.bestNanos + " " + other.bestNanos);
  }

  /** Runs the code once, and returns what it printed. */
  private String time() {
    StringBuilder printed = new StringBuilder();
    Run run =
        new Run(List.of(), new Limits(1L << 40, 1000, 600, ""), printed::append, Observer.NONE);
    long start = MachineSpeed.cpuTime();
    new MachineRunner(Languages.machine(code.instructionSet().name()), code).execute(run);
    bestNanos = Math.min(bestNanos, (double) (MachineSpeed.cpuTime() - start) / run.steps());
    return printed.toString().strip();
  }
}
