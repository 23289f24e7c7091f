package stagebook.kernel.magics.grammar;

import java.util.List;
import java.util.stream.Stream;
import stagebook.compiler.grammar.read.GrammarNotation;
import stagebook.compiler.grammar.read.GrammarReader;
import stagebook.compiler.grammar.read.tools.OtherTools;
import stagebook.compiler.grammar.show.GrammarReport;
import stagebook.compiler.shape.Shape;
import stagebook.kernel.files.InputFile;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Loader;
import stagebook.kernel.magic.Option;

/** Reads grammar files, for {@code %load} and for the command line. */
public final class GrammarLoader implements Loader {
  @Override
  public List<String> extensions() {
    return Stream.concat(
            GrammarNotation.ALL.stream().flatMap(each -> each.extensions().stream()),
            OtherTools.extensions())
        .toList();
  }

  @Override
  public List<GrammarNotation> notations() {
    return GrammarNotation.ALL;
  }

  @Override
  public List<Option> options() {
    return CurrentGrammar.OPTIONS;
  }

  @Override
  public void load(InputFile file, Call call) {
    CurrentGrammar.adopt(call, () -> CurrentGrammar.read(file.text(), file.extension(), call));
  }

  /** Makes a language's own grammar current. */
  public void loadBuiltIn(String language, Call call) {
    CurrentGrammar.adopt(
        call, () -> CurrentGrammar.read(GrammarReader.builtIn(language), "", call));
  }

  @Override
  public Shape report(Call call) {
    return GrammarReport.of(CurrentGrammar.tables(call.workspace()));
  }
}
