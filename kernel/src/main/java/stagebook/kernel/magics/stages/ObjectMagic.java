package stagebook.kernel.magics.stages;

import java.util.List;
import stagebook.compiler.back.show.ModuleView;
import stagebook.compiler.program.Program;
import stagebook.compiler.shape.ObjectListing;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Options;
import stagebook.vm.base.Rejected;
import stagebook.vm.code.Code;
import stagebook.vm.code.ObjectFormat;
import stagebook.vm.run.Machine;

/** {@code %object}. */
public final class ObjectMagic implements Magic {
  @Override
  public Manual manual() {
    return Manual.ofView(
        "object",
        Manual.Topic.CODE,
        "the object file's bytes, beside the instructions that they encode",
        "%save writes the file itself. A module with imports has a relocatable object.",
        Options.focusing(Options.COMPILING, Options.ON),
        "%object --on vsm print (6 * 7)");
  }

  @Override
  public void apply(Call call) {
    Program program = call.program();
    List<Machine> stored =
        program.machines().stream().filter(machine -> machine.objectFormat().isPresent()).toList();
    Machine machine = call.machine(stored.isEmpty() ? program.stackMachine() : stored.getFirst());
    if (program.needsLinking() && machine.equals(program.stackMachine())) {
      call.showCode(ModuleView.file(program.module(call.given().compileOptions())));
      return;
    }
    String others =
        stored.isEmpty() ? "%bytecode lists its code" : "try --on " + stored.getFirst().name();
    ObjectFormat format =
        machine
            .objectFormat()
            .orElseThrow(() -> Rejected.usage(machine.name() + " has no object files", others));
    Code code = call.code(machine);
    call.showCode(
        new ObjectListing(
            "Object file for " + machine.name() + " (." + format.extension() + ")",
            code,
            format.layOut(code)));
  }
}
