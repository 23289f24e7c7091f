package stagebook.kernel.magics.scanners;

import java.util.function.Supplier;
import stagebook.compiler.regex.TokenNotation;
import stagebook.compiler.regex.TokenRules;
import stagebook.compiler.regex.read.TokenRulesReader;
import stagebook.compiler.regex.show.RulesReport;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.syntax.Notation;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.Options;
import stagebook.kernel.magic.SyntaxSlots;
import stagebook.kernel.magic.Warnings;
import stagebook.vm.base.Source;

/** The token rules that the views of scanners show. */
final class CurrentRules {
  static final Option NOTATION =
      Options.NOTATION.withChoices(() -> Notation.keys(TokenNotation.ALL));

  private CurrentRules() {}

  /** Makes rules current, and passes on their reader's warnings, whichever view follows. */
  static void adopt(Call call, Supplier<TokenRules> read) {
    TokenRules rules = call.workspace().keep(SyntaxSlots.TOKEN_RULES, read);
    Warnings.give(rules.warnings(), call.workspace().host(), call.output());
  }

  /** Reads a text as {@code --notation} says, or else by its extension, which a cell lacks. */
  static TokenRules read(Call call, Source text, String extension) {
    return call.given()
        .value(NOTATION)
        .map(key -> Notation.named(key, TokenNotation.ALL))
        .map(notation -> TokenRulesReader.read(text, notation))
        .orElseGet(() -> TokenRulesReader.readFile(text, extension));
  }

  static Shape report(Call call) {
    return RulesReport.of(
        call.workspace().get(SyntaxSlots.TOKEN_RULES), call.workspace().stateLimit());
  }
}
