package stagebook.kernel.magics.scanners;

import java.util.List;
import stagebook.compiler.regex.TokenNotation;
import stagebook.compiler.regex.read.TokenRulesReader;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.syntax.Notation;
import stagebook.kernel.files.InputFile;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Loader;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;

/** Reads files of token rules. */
public final class TokenRulesLoader implements Loader {
  @Override
  public List<String> extensions() {
    return TokenRulesReader.extensions();
  }

  @Override
  public List<TokenNotation> notations() {
    return TokenNotation.ALL;
  }

  @Override
  public void load(InputFile file, Call call) {
    CurrentRules.adopt(call, () -> CurrentRules.read(call, file.text(), file.extension()));
  }

  /** The error for a grammar's file where token rules are wanted. */
  public static Rejected notTokenRules(InputFile grammar) {
    TokenRulesReader.refuseOtherTools(grammar.text());
    return Rejected.usage(
        "'" + grammar.name() + "' is read as a grammar, not as token rules",
        "if it does hold token rules, give --notation "
            + Words.list(Notation.keys(TokenNotation.ALL), "or"));
  }

  @Override
  public Shape report(Call call) {
    return CurrentRules.report(call);
  }
}
