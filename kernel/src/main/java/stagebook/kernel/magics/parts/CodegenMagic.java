package stagebook.kernel.magics.parts;

import java.util.List;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.parts.schemes.Schematic;
import stagebook.compiler.parts.schemes.SchemeSet;
import stagebook.compiler.parts.trial.SchemeTrial;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.StudentParts;
import stagebook.kernel.workspace.Workspace;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Words;
import stagebook.vm.run.Machine;

/** {@code %%codegen}. */
public final class CodegenMagic implements Magic {
  private static final Option ONLY =
      Option.flag("only", "never fall back on the built-in generator");

  @Override
  public Manual manual() {
    return new Manual(
        "codegen",
        Manual.Topic.EXERCISES,
        Manual.Takes.NOTATION,
        "MACHINE",
        "a cell of your own translation schemes, for mvm or vsm",
        "A scheme is NODE(PART, ...) => CODE, for a kind of node that %ast shows. In the code, a child's name stands for the child's code, and top: is a label. The schemes are tested against the interpreter on generated programs, and the smallest that goes wrong is shown. --mine makes other magics compile with them.",
        List.of(ONLY),
        "%%codegen mvm\nWhile(c, body) => top: c; jumpOnCond(2); jump(end); body; bjump(top); end:\n-----\n%%minila\n%bytecode --mine\nx := 3 ; while x { x := x - 1 ; }");
  }

  @Override
  public void prepare(Call call) {
    Source text = call.cell().takeCode();
    call.workspace()
        .keep(
            StudentParts.SCHEMES,
            () ->
                SchemeSet.read(
                    languageOf(Languages.machine(call.words(1, 1, manual()).getFirst())),
                    text,
                    call.given().has(ONLY)));
  }

  @Override
  public void apply(Call call) {
    call.show(SchemeTrial.of(call.workspace().get(StudentParts.SCHEMES)).report());
  }

  @Override
  public List<String> suggestions(Workspace workspace, String typed) {
    return machineNames();
  }

  private static Schematic languageOf(Machine machine) {
    if (Languages.of(machine) instanceof Schematic language
        && language.stackMachine().equals(machine)) {
      return language;
    }
    throw Rejected.usage(
        "schemes cannot be written for " + machine.name(),
        "choose " + Words.list(machineNames(), "or"));
  }

  private static List<String> machineNames() {
    return Languages.ALL.stream()
        .filter(Schematic.class::isInstance)
        .map(language -> language.stackMachine().name())
        .toList();
  }
}
