package stagebook.vm.machines.vsm2;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import stagebook.vm.base.Source;
import stagebook.vm.code.Assembler;
import stagebook.vm.code.Assembly;
import stagebook.vm.run.EveryStep;
import stagebook.vm.run.HeapOptions;
import stagebook.vm.run.Limits;
import stagebook.vm.run.MachineRunner;
import stagebook.vm.run.Observer;
import stagebook.vm.run.Run;
import stagebook.vm.run.Step;
import stagebook.vm.run.Store;

/** Runs assembly for the tests of this package. */
final class Vsm2Runs {
  private Vsm2Runs() {}

  static Assembly read(String text) {
    return Vsm2.MACHINE.read(Source.of("test", text));
  }

  static Store run(Assembly assembly) {
    return new MachineRunner(Vsm2.MACHINE, Assembler.assemble(assembly))
        .execute(new Run(List.of(), Limits.NONE, printed -> {}, Observer.NONE));
  }

  /** What {@code view} makes of each step. */
  static <T> List<T> steps(String text, HeapOptions heap, Function<Step, T> view) {
    List<T> seen = new ArrayList<>();
    new MachineRunner(Vsm2.MACHINE, Assembler.assemble(read(text)))
        .execute(
            new Run(
                List.of(),
                heap,
                Limits.NONE,
                printed -> {},
                new EveryStep(step -> seen.add(view.apply(step))),
                done -> {}));
    return seen;
  }
}
