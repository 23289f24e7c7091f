package stagebook.kernel.magics.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Options;
import stagebook.kernel.marking.Check;
import stagebook.kernel.marking.CheckCall;
import stagebook.kernel.marking.CheckRunner;
import stagebook.kernel.marking.Claim;
import stagebook.kernel.marking.Failure;
import stagebook.kernel.marking.GrammarProperties;
import stagebook.kernel.marking.KindProperty;
import stagebook.kernel.marking.PartProperties;
import stagebook.kernel.marking.ProgramProperties;
import stagebook.kernel.marking.Property;
import stagebook.kernel.marking.ScannerChecks;
import stagebook.kernel.workspace.Answer;
import stagebook.kernel.workspace.Workspace;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;

/** {@code %assert}. */
public final class AssertMagic implements Check {
  @Override
  public Manual manual() {
    return new Manual(
        "assert",
        Manual.Topic.EXERCISES,
        Manual.Takes.WORDS,
        "[not] PROPERTY",
        "check a property of a program, a grammar, token rules, peephole rules or a code generator",
        "Of any answer: is asm vsm, is uc, is grammar."
            + " Of a program: instructions <= 20, steps < 500, registers <= 4, uses TCALL, avoids while."
            + " Of a grammar: ll1, lr0, slr1, lalr1, lr1, conflicts == 0, left-recursive, ambiguous, accepts SENTENCE, rejects SENTENCE, groups SENTENCE."
            + " Of token rules: accepts TEXT, rejects TEXT, scans TEXT => TOKEN..."
            + " Of peephole rules: sound, rewrites CODE => CODE. Of a code generator: sound, covers While If.",
        Options.join(CheckRunner.OPTIONS, GrammarProperties.LENGTH),
        "print (6 * 7)\n-----\n%assert instructions <= 10\n%assert steps < 10 --on vsm");
  }

  @Override
  public String judge(CheckCall check) {
    List<String> words = new ArrayList<>(check.given().words());
    boolean negated = !words.isEmpty() && words.getFirst().equals("not");
    if (negated) {
      words.removeFirst();
    }
    if (words.isEmpty()) {
      throw Rejected.usage("%assert needs a property", "%assert? lists them");
    }
    // The blanks around a comparison may be left out.
    String[] first = words.removeFirst().split("(?=[<>=!≤≥≠])", 2);
    if (first.length > 1) {
      words.addFirst(first[1]);
    }
    Property.Finding finding = test(check, first[0], words, negated);
    if (finding.holds() == negated) {
      throw Failure.of(check.title() + " " + finding.fact(), "", finding.notes());
    }
    return "It " + finding.fact() + ".";
  }

  @Override
  public List<String> suggestions(Workspace workspace, String typed) {
    return properties().stream().map(Property::name).distinct().toList();
  }

  /** Grammars and token rules both have {@code accepts}, so the answer decides which is meant. */
  private Property.Finding test(CheckCall check, String name, List<String> words, boolean negated) {
    List<Property> fitting =
        properties().stream().filter(property -> property.name().equals(name)).toList();
    if (fitting.isEmpty()) {
      List<String> names = suggestions(check.workspace(), "");
      throw Rejected.usage(
          "there is no property called " + Words.quote(name),
          NearMiss.hint(name, names, "the properties are " + Words.list(names, "and")));
    }
    Property property = fitting.getFirst();
    if (fitting.size() > 1) {
      Answer answer =
          check.subject(fitting.stream().flatMap(each -> each.kinds().stream()).toList());
      property =
          fitting.stream()
              .filter(each -> each.kinds().contains(answer.slot()))
              .findFirst()
              .orElseThrow();
    }
    return property.test().apply(new Claim(check, property, words, negated));
  }

  private static List<Property> properties() {
    return Stream.of(
            List.of(KindProperty.property()),
            ProgramProperties.all(),
            GrammarProperties.all(),
            ScannerChecks.properties(),
            PartProperties.all())
        .flatMap(List::stream)
        .toList();
  }
}
