package stagebook.compiler.speed;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.Engines;
import stagebook.compiler.program.Program;
import stagebook.vm.base.Source;
import stagebook.vm.code.Code;
import stagebook.vm.run.Limits;
import stagebook.vm.run.MachineRunner;
import stagebook.vm.run.Observer;
import stagebook.vm.run.Run;
import stagebook.vm.run.Store;

/** Times one program on one machine and on its plain loop. {@code bench/machines.py} calls it. */
public final class MachineSpeed {
  static final int ROUNDS = 9;

  private MachineSpeed() {}

  /** Takes a file, its language and a machine. Prints the steps, and each side's best seconds. */
  public static void main(String[] args) throws IOException {
    Code code = compile(args[0], args[1], args[2]);
    LongSupplier plain = PlainLoops.of(code);
    long steps = 0;
    long ownBest = Long.MAX_VALUE;
    long plainBest = Long.MAX_VALUE;
    for (int round = 0; round < ROUNDS; round++) {
      StringBuilder printed = new StringBuilder();
      Run run =
          new Run(List.of(), new Limits(1L << 40, 1000, 600, ""), printed::append, Observer.NONE);
      long start = cpuTime();
      Store store = new MachineRunner(Languages.machine(args[2]), code).execute(run);
      long middle = cpuTime();
      long expected = plain.getAsLong();
      plainBest = Math.min(plainBest, cpuTime() - middle);
      ownBest = Math.min(ownBest, middle - start);
      steps = run.steps();
      String actual =
          printed.isEmpty()
              ? store.variable("sum").orElseThrow().text()
              : printed.toString().strip();
      if (!actual.equals(Long.toString(expected))) {
        throw new IllegalStateException(
            "the machine gave " + actual + ", the plain loop " + expected);
      }
    }
    System.out.println(steps + " " + ownBest / 1e9 + " " + plainBest / 1e9);
  }

  static Code compile(String file, String language, String machine) throws IOException {
    Program program =
        Languages.named(language).readFile(Source.of(file, Files.readString(Path.of(file))));
    // On vrm the code is optimised, so that it uses the instructions of VRM.1.
    boolean optimise = machine.equals("vrm") && !language.equals("slang");
    return Engines.code(
        program,
        Languages.machine(machine),
        new CompileOptions(
            optimise, false, machine.equals("ucvm") ? Map.of("book", "") : Map.of()));
  }

  static long cpuTime() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }
}
