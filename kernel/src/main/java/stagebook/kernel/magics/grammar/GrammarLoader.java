package stagebook.kernel.magics.grammar;

import java.util.List;
import java.util.Optional;
import stagebook.compiler.grammar.read.GrammarReader;
import stagebook.compiler.grammar.read.GrammarReader.Dialect;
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
    return List.of("grammar", "bnf", "ebnf", "y", "yy", "mly");
  }

  @Override
  public List<Option> options() {
    return List.of(CurrentGrammar.EBNF, CurrentGrammar.START);
  }

  @Override
  public void load(InputFile file, Call call) {
    Optional<String> start = call.given().value(CurrentGrammar.START);
    CurrentGrammar.adopt(
        call,
        () ->
            switch (file.extension()) {
              case "y", "yy" -> GrammarReader.read(file.text(), Dialect.YACC, start);
              case "mly" -> GrammarReader.read(file.text(), Dialect.OCAMLYACC, start);
              case "ebnf" -> GrammarReader.read(file.text(), Dialect.EBNF, start);
              default ->
                  GrammarReader.guess(file.text(), call.given().has(CurrentGrammar.EBNF), start);
            });
  }

  /** Makes a language's own grammar current. */
  public void loadBuiltIn(String language, Call call) {
    CurrentGrammar.adopt(
        call,
        () ->
            GrammarReader.read(
                GrammarReader.builtIn(language),
                Dialect.BLACKBOARD,
                call.given().value(CurrentGrammar.START)));
  }

  @Override
  public Shape report(Call call) {
    return GrammarReport.of(CurrentGrammar.tables(call.workspace()));
  }
}
