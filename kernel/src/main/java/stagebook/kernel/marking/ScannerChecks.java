package stagebook.kernel.marking;

import java.util.List;
import java.util.Optional;
import stagebook.compiler.regex.RuleDifference;
import stagebook.compiler.regex.TokenRules;
import stagebook.compiler.syntax.StateLimit;
import stagebook.kernel.magic.SyntaxSlots;
import stagebook.kernel.marking.Marking.Paper;
import stagebook.kernel.marking.Property.Finding;
import stagebook.kernel.workspace.Host;
import stagebook.kernel.workspace.Setting;
import stagebook.vm.base.Rejected;

/** What the checks can demand of a regular expression or of token rules. */
public final class ScannerChecks {
  private ScannerChecks() {}

  public static List<Property> properties() {
    return List.of(
        new Property("accepts TEXT...", SyntaxSlots.TOKEN_RULES, claim -> accepts(claim, true)),
        new Property("rejects TEXT...", SyntaxSlots.TOKEN_RULES, claim -> accepts(claim, false)),
        new Property("scans TEXT => TOKEN...", SyntaxSlots.TOKEN_RULES, ScannerChecks::scans));
  }

  public static List<Marking> markings() {
    return List.of(new Marking("tokens [TEXT]", SyntaxSlots.TOKEN_RULES, ScannerChecks::tokens));
  }

  /** Compares the two automata, so the verdict holds for texts of any length. */
  public static String compare(CheckCall check, TokenRules reference) {
    TokenRules answer = check.answer(SyntaxSlots.TOKEN_RULES);
    if (answer.isOneExpression() != reference.isOneExpression()
        || answer.modeNames().size() != reference.modeNames().size()) {
      throw Failure.of(
          check.title() + " is " + form(answer) + ", but should be " + form(reference), "");
    }
    Optional<RuleDifference> difference = RuleDifference.between(answer, reference, stateLimit());
    if (difference.isPresent()) {
      throw Failure.of(difference.get().describe(check.title(), "the reference"), "");
    }
    return "Matches exactly what the reference does.";
  }

  private static String form(TokenRules rules) {
    int modes = rules.modeNames().size();
    return rules.isOneExpression()
        ? "one expression"
        : "a list of token rules" + (modes > 1 ? " in " + modes + " modes" : "");
  }

  private static Finding accepts(Claim claim, boolean wanted) {
    claim.refuseComment();
    TokenRules rules = claim.subject().as(SyntaxSlots.TOKEN_RULES);
    return claim.each(
        claim.someWords(),
        wanted,
        text -> {
          boolean accepted = rules.accepts(text, stateLimit());
          return new Finding(accepted, (accepted ? "accepts " : "rejects ") + Claim.quoted(text));
        });
  }

  private static Finding scans(Claim claim) {
    List<List<String>> sides = claim.sides();
    if (sides.size() != 2 || sides.getFirst().isEmpty()) {
      throw claim.misuse();
    }
    String text = String.join(" ", sides.getFirst());
    List<String> found = claim.subject().as(SyntaxSlots.TOKEN_RULES).tokens(text, stateLimit());
    return new Finding(
        found.equals(sides.getLast()),
        "scans " + Claim.quoted(text) + " as " + Difference.brief(found));
  }

  private static String tokens(Paper paper) {
    if (paper.words().isEmpty()) {
      throw Rejected.usage(
          "%verify tokens needs a text", "write it in quotes, as in %verify tokens \"x = 1\"");
    }
    paper.matches(
        paper
            .subject()
            .as(SyntaxSlots.TOKEN_RULES)
            .tokens(String.join(" ", paper.words()), stateLimit()),
        "token",
        "");
    return "The tokens are right.";
  }

  private static StateLimit stateLimit() {
    return new StateLimit(
        Setting.STATES.initial(Host.NOTEBOOK), "split it into rules; a check's limit is fixed");
  }
}
