package stagebook.kernel.magics.runs;

import java.util.List;
import java.util.function.Consumer;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.Engines;
import stagebook.compiler.program.Program;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Options;
import stagebook.kernel.magic.Output;
import stagebook.kernel.workspace.Current;
import stagebook.kernel.workspace.Host;
import stagebook.kernel.workspace.Workspace;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;
import stagebook.vm.run.Attempt;
import stagebook.vm.run.Observer;
import stagebook.vm.run.Run;
import stagebook.vm.run.Store;

/** {@code %run}, which is also what a cell without magics does. */
public final class RunMagic implements Magic {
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
    workspace.keep(Current.SLOT, () -> current.withArguments(arguments));
    Output output = call.output();
    Store store = run(program, call, output::print);
    remember(program, store, call);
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
                workspace.limits(),
                printed,
                Observer.NONE,
                call.output()::progress));
  }

  /** The cell itself has finished, so the failure of a silent run is only a warning. */
  private static void remember(Program program, Store store, Call call) {
    try {
      program
          .remember(store, again -> run(again, call, text -> {}))
          .ifPresent(call.workspace()::remember);
    } catch (Rejected rejected) {
      Diagnostic why = rejected.diagnostic();
      if (!Attempt.endsRun(why)) {
        throw rejected;
      }
      call.output()
          .warn(
              Diagnostic.warning(
                      why.span(),
                      "the values of this cell's globals were not kept",
                      "use %reset, and then run this cell first")
                  .withNotes(
                      List.of(
                          "to keep them, it ran again with its globals above those of earlier cells",
                          "that run stopped: " + why.message())));
    }
  }
}
