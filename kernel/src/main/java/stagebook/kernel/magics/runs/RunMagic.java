package stagebook.kernel.magics.runs;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.Engines;
import stagebook.compiler.program.Program;
import stagebook.compiler.program.SilentRun;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Options;
import stagebook.kernel.magic.Output;
import stagebook.kernel.magic.Warnings;
import stagebook.kernel.workspace.Current;
import stagebook.kernel.workspace.Host;
import stagebook.kernel.workspace.Workspace;
import stagebook.vm.run.HeapOptions;
import stagebook.vm.run.Observer;
import stagebook.vm.run.Run;
import stagebook.vm.run.Store;

/** {@code %run}, which is also what a cell without magics does. */
public final class RunMagic implements Magic {
  /** Stands for a run's output, which may be too long to keep. */
  private static final class Fingerprint implements Consumer<String> {
    private long hash;

    @Override
    public void accept(String text) {
      hash = 1_000_003 * hash + text.hashCode();
    }
  }

  @Override
  public Manual manual() {
    return new Manual(
        "run",
        Manual.Topic.RUNS,
        Manual.Takes.CODE,
        "[CODE]",
        "run a program on a chosen engine",
        "Variables change only if the run finishes. With no code it runs the current program again, from the values that it started with.",
        Options.RUNNING,
        "%run --on vsm -O print (6 * 7)");
  }

  @Override
  public void apply(Call call) {
    Workspace workspace = call.workspace();
    Program program = call.program();
    List<Integer> arguments = call.arguments();
    Current current = workspace.get(Current.SLOT);
    Optional<HeapOptions> heap = call.askedHeap();
    workspace.keep(Current.SLOT, () -> current.withArguments(arguments).withHeap(heap));
    Output output = call.output();
    if (!call.cell().isAnswer()) {
      Warnings.give(program.warningsBeforeRun(), workspace.host(), output);
    }
    Fingerprint shown = new Fingerprint();
    Fingerprint unseen = new Fingerprint();
    Store store = run(program, call, shown.andThen(output::print));
    store.warning().ifPresent(output::warn);
    SilentRun silentRun =
        new SilentRun(
            again -> run(again, call, unseen), () -> shown.hash != unseen.hash, output::warn);
    program.remember(store, silentRun).ifPresent(workspace::remember);
    output.finish(program.finish(store));
  }

  private static Store run(Program program, Call call, Consumer<String> printed) {
    Workspace workspace = call.workspace();
    CompileOptions options = call.given().compileOptions();
    return Engines.prepare(
            program,
            call.engine(),
            workspace.host() == Host.NOTEBOOK ? options.keepingVariables() : options)
        .execute(
            new Run(
                call.arguments(),
                call.heap(),
                workspace.limits(),
                printed,
                Observer.NONE,
                call.output()::progress));
  }
}
