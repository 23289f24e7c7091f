package stagebook.kernel.magics.checks;

import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Options;
import stagebook.kernel.magic.SyntaxSlots;
import stagebook.kernel.marking.Check;
import stagebook.kernel.marking.CheckCall;
import stagebook.kernel.marking.CheckRunner;
import stagebook.kernel.marking.GrammarProperties;
import stagebook.kernel.marking.ProgramComparison;
import stagebook.kernel.marking.Samples;
import stagebook.kernel.marking.ScannerChecks;
import stagebook.kernel.workspace.Answer;
import stagebook.kernel.workspace.Current;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;

/** {@code %equiv}. */
public final class EquivMagic implements Check {
  @Override
  public Manual manual() {
    return new Manual(
        "equiv",
        Manual.Topic.EXERCISES,
        Manual.Takes.WORDS,
        "",
        "check an answer against the reference program, grammar or regular expression below",
        "Programs, in source or assembly, must behave alike on small, extreme and random inputs. Grammars must have the same sentences up to a length, and regular expressions the same strings. The smallest difference is shown.",
        Options.join(
            CheckRunner.OPTIONS,
            ProgramComparison.OUTPUTS,
            Samples.RANGE,
            GrammarProperties.LENGTH),
        "print (n + n)\n-----\n%equiv --inputs n\nprint (2 * n)");
  }

  @Override
  public String judge(CheckCall check) {
    if (!check.given().words().isEmpty() || check.body().isEmpty()) {
      throw Rejected.usage(
          check.given().words().isEmpty()
              ? "%equiv needs a reference"
              : "%equiv did not expect " + Words.quote(check.given().words().getFirst()),
          "write the reference on the lines below it: a program, or %%asm, %%grammar or %%regex and its text");
    }
    Answer reference = check.body().alone().orElseThrow();
    if (reference.is(Current.SLOT)) {
      return new ProgramComparison(check, reference.as(Current.SLOT).program()).judge();
    }
    if (reference.is(SyntaxSlots.GRAMMAR)) {
      return GrammarProperties.compare(check, reference.as(SyntaxSlots.GRAMMAR));
    }
    if (reference.is(SyntaxSlots.TOKEN_RULES)) {
      return ScannerChecks.compare(check, reference.as(SyntaxSlots.TOKEN_RULES));
    }
    throw Rejected.usage(
        "%equiv cannot compare with " + reference.slot().noun(),
        "the reference is a program, a grammar or a regular expression");
  }
}
