package stagebook.kernel.marking;

import java.util.List;
import java.util.Optional;
import stagebook.compiler.back.peephole.RuleSet;
import stagebook.compiler.parts.schemes.SchemeSet;
import stagebook.compiler.parts.trial.RuleTrial;
import stagebook.compiler.parts.trial.SchemeTrial;
import stagebook.kernel.magic.StudentParts;
import stagebook.kernel.marking.Property.Finding;
import stagebook.kernel.workspace.Answer;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Words;
import stagebook.vm.code.Assembler;
import stagebook.vm.code.Assembly;
import stagebook.vm.code.Opcode;
import stagebook.vm.run.Machine;

/** What {@code %assert} can demand of a student's peephole rules or code generator. */
public final class PartProperties {
  private PartProperties() {}

  public static List<Property> all() {
    return List.of(
        new Property(
            "sound", List.of(StudentParts.RULES, StudentParts.SCHEMES), PartProperties::sound),
        new Property("covers NODE...", StudentParts.SCHEMES, PartProperties::covers),
        new Property("rewrites CODE [=> CODE]", StudentParts.RULES, PartProperties::rewrites));
  }

  private static Finding sound(Claim claim) {
    claim.noWords();
    Answer answer = claim.subject();
    Optional<String> found =
        answer.is(StudentParts.RULES)
            ? RuleTrial.counterExample(answer.as(StudentParts.RULES))
            : SchemeTrial.counterExample(answer.as(StudentParts.SCHEMES));
    return found
        .map(text -> new Finding(false, "has a counter-example", text.lines().toList()))
        .orElseGet(() -> new Finding(true, "was tried, and no counter-example found"));
  }

  private static Finding covers(Claim claim) {
    claim.refuseComment();
    SchemeSet schemes = claim.subject().as(StudentParts.SCHEMES);
    for (String node : claim.someWords()) {
      String kind = node.split(" ", 2)[0];
      if (!schemes.kinds().contains(kind)) {
        throw Rejected.usage(
            "there is no node called " + Words.quote(kind) + " on " + schemes.machine().name(),
            NearMiss.hint(
                kind, schemes.kinds(), "the nodes are " + Words.list(schemes.kinds(), "and")));
      }
    }
    List<String> lacking = claim.words().stream().filter(node -> !schemes.covers(node)).toList();
    return lacking.isEmpty()
        ? new Finding(true, "covers " + Words.list(claim.words(), "and"))
        : new Finding(false, "does not cover " + Words.list(lacking, "or"));
  }

  /** Both sides are assembled before they are compared, so the names of labels do not matter. */
  private static Finding rewrites(Claim claim) {
    RuleSet rules = claim.subject().as(StudentParts.RULES);
    List<List<String>> sides = claim.sides();
    if (sides.getFirst().isEmpty()) {
      throw claim.misuse();
    }
    Assembly before = read(sides.getFirst(), rules.machine());
    String typed = String.join(" ", sides.getFirst());
    List<String> after;
    try {
      after = spelled(rules.apply(before).after());
    } catch (Rejected stop) {
      throw Failure.because(claim.check().title() + " cannot rewrite " + typed, stop.diagnostic());
    }
    if (after.equals(spelled(before))) {
      return new Finding(
          sides.size() == 2 && after.equals(spelled(read(sides.getLast(), rules.machine()))),
          "leaves " + typed + " as it is");
    }
    List<String> shown = after.subList(0, Math.max(0, after.size() - 1));
    return new Finding(
        sides.size() == 1 || after.equals(spelled(read(sides.getLast(), rules.machine()))),
        "rewrites "
            + typed
            + " to "
            + (shown.isEmpty() ? "nothing" : Words.shorten(String.join("; ", shown), 200)));
  }

  /** The code gets a last instruction that halts, because it may be empty or end in a label. */
  private static Assembly read(List<String> words, Machine machine) {
    String halt = machine.withFlow(Opcode.Flow.HALT).mnemonic();
    try {
      Assembly assembly =
          machine.read(
              Source.of("check", String.join(" ", words).replace(';', '\n') + "\n" + halt));
      Assembler.assemble(assembly);
      return assembly;
    } catch (Rejected rejected) {
      throw Failure.because(
          "the check's code is not for " + machine.name() + ", as the rules are",
          rejected.diagnostic());
    }
  }

  private static List<String> spelled(Assembly assembly) {
    return Assembler.assemble(assembly).spellAll();
  }
}
