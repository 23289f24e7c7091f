package stagebook.compiler.back.peephole;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.parts.trial.RuleTrial;
import stagebook.vm.base.Source;
import stagebook.vm.code.Assembler;
import stagebook.vm.code.Assembly;
import stagebook.vm.code.Code;
import stagebook.vm.run.Machine;

@Tag("slow")
class RuleSetTest {
  /** The assembled code after rewriting, on one line. */
  private static String rewrite(String machineName, String rules, String code) {
    Machine machine = Languages.machine(machineName);
    RuleSet set = RuleSet.read(machine, Source.of("rules", rules));
    Code after = Assembler.assemble(set.apply(machine.read(Source.of("code", code))).after());
    return String.join("; ", IntStream.range(0, after.size()).mapToObj(after::spell).toList());
  }

  @Test
  void distancesAreWorkedOutAgain() {
    assertEquals(
        "load(x); jumpOnCond(3); load(y); bjump(3); quit",
        rewrite(
            "mvm",
            "push(0); add =>",
            "load(x); push(0); add; jumpOnCond(5); load(y); push(0); add; bjump(7); quit"));
  }

  @Test
  void aLabelInsideTheWindowBlocksARule() {
    String code = "push 1; ifz l3; push 2; push 3; add; hlt";
    assertEquals(code, rewrite("vsm", "push a; push b; add => push {a + b}", code));
  }

  @Test
  void theFirstLabelPassesOnUnlessNothingIsLeft() {
    assertEquals(
        "push 5; jmp l0",
        rewrite("vsm", "push a; push b; add => push {a + b}", "k: push 2; push 3; add; jmp k"));
    assertEquals("push 2; pop; jmp l0", rewrite("vsm", "push a; pop =>", "k: push 2; pop; jmp k"));
  }

  @Test
  void aLabelIsDroppedOnlyIfNothingElseJumpsToIt() {
    String rule = "jmp k; k: nop => nop";
    assertEquals("nop; hlt", rewrite("vsm", rule, "jmp a; a: nop; hlt"));
    assertEquals("jmp l1; nop; jmp l1", rewrite("vsm", rule, "jmp a; a: nop; jmp a"));
  }

  @Test
  void aJumpMatchesOnlyItsOwnLabel() {
    assertEquals("jmp l2; nop; jmp l1", rewrite("vsm", "jmp k; k: =>", "jmp b; a: nop; b: jmp a"));
  }

  @Test
  void eachUseOfARuleGetsNewLabels() {
    assertEquals(
        "ifp l2; jmp l4; ifp l4; jmp l4; hlt",
        rewrite("vsm", "ifn k => ifp skip; jmp k; skip:", "ifn e; ifn e; e: hlt"));
  }

  @Test
  void formulasWrapAsTheMachineDoes() {
    assertEquals(
        "push -2147483648; hlt",
        rewrite("vsm", "push a; push b; add => push {a + b}", "push 2147483647; push 1; add; hlt"));
    assertEquals(
        "push(2); quit",
        rewrite("mvm", "push(a); push(b); minus => push(a - b)", "push(3); push(5); minus; quit"));
  }

  @Test
  void aFormulaThatDividesByZeroLeavesTheCodeAlone() {
    String code = "push(3); push(0); divide; quit";
    assertEquals(code, rewrite("mvm", "push(a); push(b); divide => push(a / b)", code));
  }

  @Test
  void aWindowGoesOnAfterARewriteBeforeItLooksBack() {
    // The second pair goes in the first pass; only then does the label move.
    assertEquals(
        "hlt",
        rewrite("vsm", "push c; pop =>\nk: nop; I => k: I", "k: nop; nop; push 1; pop; hlt"));
  }

  @Test
  void theStartAddressMovesWithItsInstruction() {
    Machine machine = Languages.machine("ucvm");
    Assembly code = machine.read(Source.of("code", "7: CSTI 1; CSTI 0; ADD; STOP; PRINTI; STOP"));
    Assembly after =
        RuleSet.read(machine, Source.of("rules", "CSTI 0; ADD =>")).apply(code).after();
    assertEquals(4, Assembler.assemble(after).addressOf(after.entry().orElseThrow()));
  }

  static List<Machine> machinesWithRules() {
    return Languages.machines().stream().filter(RuleSet::exists).toList();
  }

  @ParameterizedTest
  @MethodSource("machinesWithRules")
  void theBuiltInRulesPassTheTrialThatStudentsFace(Machine machine) {
    assertEquals(Optional.empty(), RuleTrial.counterExample(RuleSet.builtIn(machine)));
  }
}
