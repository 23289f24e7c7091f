package stagebook.kernel.magics.parts;

import java.util.List;
import stagebook.compiler.back.peephole.RuleSet;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.parts.trial.RuleTrial;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.StudentParts;
import stagebook.kernel.workspace.Workspace;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Words;
import stagebook.vm.run.Machine;

/** {@code %%rules}. */
public final class RulesMagic implements Magic {
  @Override
  public Manual manual() {
    return new Manual(
        "rules",
        Manual.Topic.EXERCISES,
        Manual.Takes.NOTATION,
        "MACHINE",
        "a cell of your own peephole rules for a stack machine",
        "A rule is [name] BEFORE => AFTER if CONDITION, where the name and the condition may be left out. A name as an operand matches anything, a capital letter matches any instruction, k: is a label, and {a + b} is worked out. Each rule is tried on random and extreme states, and a wrong one gets a counter-example. %peephole --mine applies them.",
        List.of(),
        "%%rules vsm\npush c; pop =>\n[fold] push a; push b; add => push {a + b}\n-----\n%peephole --mine print (1 + 2)");
  }

  @Override
  public void prepare(Call call) {
    Source text = call.cell().takeCode();
    call.workspace().keep(StudentParts.RULES, () -> RuleSet.read(machine(call), text));
  }

  @Override
  public void apply(Call call) {
    call.show(RuleTrial.of(call.workspace().get(StudentParts.RULES)).report());
  }

  private Machine machine(Call call) {
    Machine machine = Languages.machine(call.words(1, 1, manual()).getFirst());
    if (!RuleTrial.knows(machine)) {
      throw Rejected.usage(
          machine.name() + " is not a stack machine", "choose " + Words.list(machineNames(), "or"));
    }
    return machine;
  }

  @Override
  public List<String> suggestions(Workspace workspace, String typed) {
    return machineNames();
  }

  private static List<String> machineNames() {
    return Languages.machines().stream().filter(RuleTrial::knows).map(Machine::name).toList();
  }
}
