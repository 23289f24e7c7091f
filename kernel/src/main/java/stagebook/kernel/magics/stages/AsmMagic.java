package stagebook.kernel.magics.stages;

import java.util.List;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.program.AssemblyProgram;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.workspace.Workspace;
import stagebook.vm.run.Machine;

/** {@code %%asm}. */
public final class AsmMagic implements Magic {
  @Override
  public Manual manual() {
    return new Manual(
        "asm",
        Manual.Topic.CODE,
        Manual.Takes.NOTATION,
        "MACHINE",
        "a cell of hand-written assembly",
        "It runs, and becomes the current program. Magics above it, such as %trace, apply to it.",
        List.of(),
        "%%asm vsm\npush 6\npush 7\nmul\npri\nhlt");
  }

  @Override
  public void prepare(Call call) {
    Machine machine = Languages.machine(call.words(1, 1, manual()).getFirst());
    call.cell().readAs(source -> AssemblyProgram.read(Languages.of(machine), machine, source));
  }

  @Override
  public List<String> suggestions(Workspace workspace, String typed) {
    return Languages.machineNames();
  }
}
