package stagebook.kernel.magics.scanners;

import java.util.List;
import java.util.Optional;
import stagebook.compiler.regex.TokenNotation;
import stagebook.compiler.shape.Shape;
import stagebook.kernel.files.InputFile;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Loader;

/** Reads files of token rules. */
public final class TokenRulesLoader implements Loader {
  @Override
  public List<String> extensions() {
    return List.of("regex", "l", "lex", "flex", "mll", "fsl");
  }

  @Override
  public List<TokenNotation> notations() {
    return TokenNotation.ALL;
  }

  @Override
  public void load(InputFile file, Call call) {
    Optional<TokenNotation> usual =
        switch (file.extension()) {
          case "mll" -> Optional.of(TokenNotation.OCAMLLEX);
          case "fsl" -> Optional.of(TokenNotation.FSLEX);
          default -> Optional.empty();
        };
    CurrentRules.adopt(call, () -> CurrentRules.read(call, file.text(), usual));
  }

  @Override
  public Shape report(Call call) {
    return CurrentRules.report(call);
  }
}
