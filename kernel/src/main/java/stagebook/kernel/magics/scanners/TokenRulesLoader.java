package stagebook.kernel.magics.scanners;

import java.util.List;
import stagebook.compiler.regex.read.TokenRulesReader;
import stagebook.compiler.shape.Shape;
import stagebook.kernel.files.InputFile;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Loader;
import stagebook.kernel.magic.SyntaxSlots;

/** Reads files of token rules. */
public final class TokenRulesLoader implements Loader {
  @Override
  public List<String> extensions() {
    return List.of("regex", "l", "lex", "flex", "mll");
  }

  @Override
  public void load(InputFile file, Call call) {
    call.workspace()
        .keep(
            SyntaxSlots.TOKEN_RULES,
            () ->
                file.extension().equals("mll")
                    ? TokenRulesReader.readOcamllex(file.text())
                    : TokenRulesReader.read(file.text()));
  }

  @Override
  public Shape report(Call call) {
    return RegexMagic.report(call);
  }
}
