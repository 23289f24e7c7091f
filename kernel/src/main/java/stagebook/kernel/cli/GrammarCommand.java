package stagebook.kernel.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stagebook.compiler.grammar.parse.Sentence;
import stagebook.compiler.grammar.read.GrammarReader;
import stagebook.compiler.grammar.show.GrammarReport;
import stagebook.compiler.grammar.show.Ll1View;
import stagebook.compiler.grammar.show.LrView;
import stagebook.compiler.grammar.show.ParseView;
import stagebook.compiler.grammar.show.ParserRunView;
import stagebook.compiler.grammar.table.GrammarTables;
import stagebook.compiler.grammar.table.ParserKind;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Shape;
import stagebook.kernel.json.Json;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.Options;
import stagebook.kernel.magic.ParsedArguments;
import stagebook.kernel.magics.grammar.CurrentGrammar;
import stagebook.kernel.magics.grammar.GrammarLoader;
import stagebook.kernel.magics.grammar.ParserOptions;
import stagebook.kernel.view.Format;
import stagebook.vm.base.Source;

/** {@code stagebook grammar}: what {@code %%grammar} and {@code %parse} show, for a file. */
final class GrammarCommand implements Command {
  private static final Option PARSE = Option.valued("parse", "SENTENCE", "parse this sentence too");

  @Override
  public Synopsis synopsis() {
    return new Synopsis(
        "grammar", "FILE", "report on a grammar file, or on a language's own grammar");
  }

  @Override
  public List<Option> options(List<String> args) {
    return Stream.of(
            List.of(PARSE),
            ParserOptions.ALL,
            new GrammarLoader().options(),
            List.of(Options.FORMAT, FileSession.CONFIG))
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public int run(ParsedArguments given, Terminal terminal) {
    String file = words(given, 1, 1).getFirst();
    Format format = given.value(Options.FORMAT).map(Format::named).orElse(Format.TEXT);
    Optional<ParserKind> kind = ParserOptions.chosen(given);
    FileSession session = new FileSession(given, terminal);
    Call call = session.call(given);
    if (GrammarReader.BUILT_IN.contains(file) && !Files.isRegularFile(Path.of(file))) {
      new GrammarLoader().loadBuiltIn(file, call);
    } else {
      new GrammarLoader().load(session.read(file), call);
    }
    GrammarTables tables = CurrentGrammar.tables(call.workspace());
    Optional<Sentence> sentence =
        given
            .value(PARSE)
            .map(text -> Sentence.read(tables.grammar(), Source.of("argument", text).code()));
    if (format == Format.JSON) {
      terminal.print(Json.pretty(GrammarJson.of(tables, sentence)));
    } else {
      call.show(views(tables, kind, sentence));
    }
    return Main.DONE;
  }

  /** The report; then a parse if there is a sentence, or else the table that an option names. */
  private static Shape views(
      GrammarTables tables, Optional<ParserKind> kind, Optional<Sentence> sentence) {
    Shape report = GrammarReport.of(tables);
    if (sentence.isPresent()) {
      return Group.of(
          report,
          kind.isPresent()
              ? ParserRunView.of(tables, kind.get(), sentence.get())
              : ParseView.of(tables, sentence.get(), ParseView.USUAL_TREES));
    }
    if (kind.isEmpty()) {
      return report;
    }
    return Group.of(
        report,
        kind.get() == ParserKind.LL1
            ? Ll1View.of(tables.ll1())
            : new LrView(tables.lr(kind.get())).whole());
  }
}
