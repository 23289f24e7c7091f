package stagebook.kernel.magics.runs;

import java.util.List;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.Ending;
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
import stagebook.vm.run.Executable;
import stagebook.vm.run.Observer;
import stagebook.vm.run.Run;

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
    CompileOptions options = call.given().compileOptions();
    Executable executable =
        Engines.prepare(
            program,
            call.engine(),
            workspace.host() == Host.NOTEBOOK ? options.keepingVariables() : options);
    Output output = call.output();
    Ending ending =
        program.finish(
            executable.execute(
                new Run(
                    arguments,
                    workspace.limits(),
                    output::print,
                    Observer.NONE,
                    output::progress)));
    ending.memory().ifPresent(workspace::remember);
    output.finish(ending);
  }
}
