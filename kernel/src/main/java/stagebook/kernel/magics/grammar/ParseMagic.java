package stagebook.kernel.magics.grammar;

import java.util.Optional;
import stagebook.compiler.grammar.parse.Sentence;
import stagebook.compiler.grammar.show.ParseView;
import stagebook.compiler.grammar.show.ParserRunView;
import stagebook.compiler.grammar.table.GrammarTables;
import stagebook.compiler.grammar.table.ParserKind;
import stagebook.compiler.shape.Shape;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.Options;
import stagebook.kernel.magic.ParsedArguments;
import stagebook.vm.base.Rejected;

/** {@code %parse}. */
public final class ParseMagic extends GrammarViewMagic {
  static final int MAX_TREES = 100;
  private static final int USUAL_LENGTH = 30;
  private static final int MAX_LENGTH = 200;
  private static final Option TREES =
      Option.valued("trees", "N", "draw at most this many trees; 4 if not given");
  private static final Option AMBIGUOUS =
      Option.flag("ambiguous", "search for a shortest sentence with two trees");
  private static final Option LENGTH =
      Option.valued("length", "N", "the longest sentence that --ambiguous tries; 30 if not given");

  @Override
  public Manual manual() {
    return new Manual(
        "parse",
        Manual.Topic.GRAMMARS,
        Manual.Takes.TEXT,
        "SENTENCE",
        "a sentence's parse trees, or a parser's run on it",
        "It works for any grammar, and counts the trees without listing them all. With an option that names a table, it shows that"
            + " parser's moves. A rejected sentence shows where it fails and what could have come there. Numbers and names are read as"
            + " terminals such as NUM and ID where the grammar has them. The empty sentence is ε.",
        Options.join(ParserOptions.ALL, TREES, AMBIGUOUS, LENGTH, Options.FORMAT),
        EXPRESSIONS + "%parse (17 + 4) * 2");
  }

  @Override
  Shape view(GrammarTables tables, Call call) {
    ParsedArguments given = call.given();
    Optional<ParserKind> kind = ParserOptions.chosen(given);
    int trees = (int) given.number(TREES, ParseView.USUAL_TREES, 1, MAX_TREES);
    if (given.has(AMBIGUOUS)) {
      if (kind.isPresent() || !given.text().code().isBlank()) {
        throw Rejected.usage(
            "--ambiguous takes no sentence and no table",
            "it finds its own sentence; write %parse --ambiguous");
      }
      return ParseView.ambiguity(
          tables, (int) given.number(LENGTH, USUAL_LENGTH, 0, MAX_LENGTH), trees);
    }
    if (given.has(LENGTH)) {
      throw Rejected.usage(
          "--length is for the search that --ambiguous makes",
          "add --ambiguous, or leave --length out");
    }
    Sentence sentence = sentence(tables, call);
    return kind.isPresent()
        ? ParserRunView.of(tables, kind.get(), sentence)
        : ParseView.of(tables, sentence, trees);
  }
}
