package stagebook.compiler.grammar.show;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import stagebook.compiler.grammar.Symbol;
import stagebook.compiler.grammar.parse.Ambiguity;
import stagebook.compiler.grammar.parse.EarleyParser;
import stagebook.compiler.grammar.parse.LrParser;
import stagebook.compiler.grammar.parse.ParseFailure;
import stagebook.compiler.grammar.parse.ParseForest;
import stagebook.compiler.grammar.parse.ParseTree;
import stagebook.compiler.grammar.parse.ParserRun;
import stagebook.compiler.grammar.parse.Sentence;
import stagebook.compiler.grammar.table.GrammarTables;
import stagebook.compiler.grammar.table.ParserKind;
import stagebook.compiler.shape.Digest;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.Tree;
import stagebook.compiler.shape.ValueText;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** What {@code %parse} shows for any grammar: a sentence's trees, or why it has none. */
public final class ParseView {
  public static final int USUAL_TREES = 4;
  private static final int NEARBY_WORDS = 12;
  private static final int MAX_DIGITS = 40;

  private ParseView() {}

  /** The trees of a sentence, and which of them an LALR(1) parser with precedence would build. */
  record Readings(
      Optional<BigInteger> count,
      List<ParseTree> trees,
      boolean firstByPrecedence,
      boolean refusedByPrecedence) {
    static Readings of(GrammarTables tables, Sentence sentence, ParseForest forest, int most) {
      Optional<ParserRun> run =
          !sentence.grammar().hasPrecedence()
              ? Optional.empty()
              : GrammarTables.withinLimit(() -> LrParser.run(tables.lr(ParserKind.LALR1), sentence))
                  .filter(made -> made.moves().stream().noneMatch(ParserRun.Move::guessed));
      List<ParseTree> trees = new ArrayList<>(forest.trees(most));
      Optional<ParseTree> chosen =
          run.flatMap(ParserRun::tree).filter(tree -> forest.isAmbiguous());
      if (chosen.isPresent()) {
        List<Integer> rules = chosen.get().leftmostRules();
        trees.removeIf(tree -> tree.leftmostRules().equals(rules));
        trees.addFirst(chosen.get());
      }
      return new Readings(
          forest.count(),
          trees.subList(0, Math.min(most, trees.size())),
          chosen.isPresent(),
          run.isPresent() && run.get().tree().isEmpty());
    }

    boolean isUnique() {
      return count.equals(Optional.of(BigInteger.ONE));
    }

    String counted() {
      String digits = count.map(BigInteger::toString).orElse("");
      if (digits.isEmpty()) {
        return "infinitely many parse trees, because a nonterminal derives itself";
      }
      if (digits.length() > MAX_DIGITS) {
        return "about "
            + digits.charAt(0)
            + "."
            + digits.substring(1, 3)
            + " × 10^"
            + (digits.length() - 1)
            + " parse trees";
      }
      return isUnique()
          ? "one parse tree"
          : String.format(Locale.ROOT, "%,d parse trees", count.orElseThrow());
    }
  }

  public static Shape of(GrammarTables tables, Sentence sentence, int most) {
    return switch (EarleyParser.parse(sentence)) {
      case EarleyParser.Failed failed -> rejection(sentence, failed.failure());
      case EarleyParser.Parsed parsed ->
          trees(sentence, Readings.of(tables, sentence, parsed.forest(), most));
    };
  }

  private static Shape trees(Sentence sentence, Readings readings) {
    List<ParseTree> trees = readings.trees();
    boolean all = readings.count().equals(Optional.of(BigInteger.valueOf(trees.size())));
    Note note =
        new Note(
            readings.isUnique() && !readings.refusedByPrecedence()
                ? Note.Tone.GOOD
                : readings.firstByPrecedence() ? Note.Tone.INFO : Note.Tone.WARNING,
            quoted(sentence)
                + " has "
                + readings.counted()
                + "."
                + (all
                    ? ""
                    : trees.size() == 1 ? " Here is one." : " Here are " + trees.size() + ".")
                + (readings.refusedByPrecedence()
                    ? " With precedence, an LALR(1) parser rejects it."
                    : ""));
    if (readings.isUnique()) {
      return Group.of(note, tree("Parse tree", trees.getFirst()));
    }
    List<Shape> drawn = new ArrayList<>();
    for (ParseTree tree : trees) {
      boolean chosen = drawn.isEmpty() && readings.firstByPrecedence();
      drawn.add(
          tree("Tree " + (drawn.size() + 1) + (chosen ? ", which precedence chooses" : ""), tree));
    }
    return Digest.of(Group.of(note, new Group("", Group.Layout.SIDE_BY_SIDE, drawn)));
  }

  /** What {@code %parse --ambiguous} shows. */
  public static Shape ambiguity(GrammarTables tables, int maxLength, int most) {
    Ambiguity found = Ambiguity.search(tables, maxLength);
    if (found.proven()) {
      return new Note(
          Note.Tone.GOOD,
          "The grammar is LR(1), so no sentence of any length has two parse trees.");
    }
    String searched =
        "No sentence of up to "
            + Words.count(Math.max(0, found.noneUpTo()), "terminal")
            + " has two parse trees";
    if (found.sentence().isEmpty()) {
      return Note.info(
          searched
              + (found.noneUpTo() < maxLength
                  ? ", and there are too many longer ones to try."
                  : "; --length N looks further.")
              + " The grammar may still be ambiguous.");
    }
    List<Symbol> words = found.sentence().get();
    String verdict =
        "The grammar is ambiguous"
            + (tables.grammar().hasPrecedence() ? " if precedence is ignored. " : ". ");
    String extent =
        found.isShortest()
            ? "This sentence of "
                + Words.count(words.size(), "terminal")
                + " is a shortest that shows it."
            : searched
                + ", but this one of "
                + words.size()
                + " has; the lengths between were not tried.";
    return Group.of(
        new Note(Note.Tone.BAD, verdict + extent),
        of(tables, Sentence.of(tables.grammar(), words), most));
  }

  static Tree tree(String title, ParseTree tree) {
    return new Tree(title, node(tree));
  }

  private static Tree.Node node(ParseTree tree) {
    Job.checkpoint();
    String name = tree.symbol().name();
    return switch (tree) {
      case ParseTree.Leaf leaf ->
          new Tree.Node(
              name, leaf.text().equals(name) ? "" : leaf.text(), "", true, Span.NONE, List.of());
      case ParseTree.Branch branch -> {
        List<Tree.Node> children = new ArrayList<>();
        for (ParseTree child : branch.children()) {
          children.add(node(child));
        }
        yield Tree.Node.of(
            name,
            "",
            Span.NONE,
            children.isEmpty() ? List.of(Tree.Node.terminal(Symbol.EMPTY, Span.NONE)) : children);
      }
    };
  }

  /** The words around a failure, with a mark under the one at fault. */
  static Shape rejection(Sentence sentence, ParseFailure failure) {
    int at = failure.position();
    List<String> texts =
        sentence.words().stream().map(word -> Words.shorten(word.text(), 40)).toList();
    int from = Math.max(0, at - NEARBY_WORDS);
    int to = Math.min(texts.size(), at + NEARBY_WORDS);
    String before =
        (from > 0 ? "… " : "") + String.join(" ", texts.subList(from, at)) + (at > 0 ? " " : "");
    String after = String.join(" ", texts.subList(at, to)) + (to < texts.size() ? " …" : "");
    String mark =
        " ".repeat(Words.width(before))
            + "^".repeat(at < texts.size() ? Words.width(texts.get(at)) : 1);
    Note note = new Note(Note.Tone.BAD, "Rejected. " + failure.explain(sentence));
    return texts.isEmpty()
        ? note
        : Group.of(note, new ValueText((before + after).stripTrailing() + "\n" + mark));
  }

  static String quoted(Sentence sentence) {
    return "'" + Words.shorten(sentence.toString(), 200) + "'";
  }
}
