package stagebook.compiler.grammar.read;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import stagebook.compiler.grammar.GrammarBuilder;
import stagebook.compiler.grammar.read.advice.EbnfSigns;
import stagebook.compiler.grammar.read.text.Closers;
import stagebook.compiler.grammar.read.text.Ellipses;
import stagebook.compiler.grammar.read.text.GrammophoneRules;
import stagebook.compiler.grammar.read.text.IndentedAlternatives;
import stagebook.compiler.grammar.read.text.Page;
import stagebook.compiler.grammar.read.text.Quoting;
import stagebook.compiler.grammar.read.text.Token;
import stagebook.compiler.grammar.read.text.WordCutter;
import stagebook.compiler.grammar.read.text.WordCutter.Style;
import stagebook.compiler.grammar.read.text.WrittenRule;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;

/** Tells apart the notations that are written for people, by a trial reading. */
final class PrintedRecognition {
  private final Source source;
  private final boolean saidEbnf;

  /** It takes the trial's notes and warnings, which nobody reads. */
  private final GrammarBuilder scratch = new GrammarBuilder();

  private boolean mayEndInTerminals;

  private PrintedRecognition(Source source, boolean saidEbnf) {
    this.source = source;
    this.saidEbnf = saidEbnf;
  }

  /** If {@code saidEbnf}, a file's name or an option has said that it is some kind of EBNF. */
  static GrammarNotation of(Source source, boolean saidEbnf) {
    PrintedRecognition trial = new PrintedRecognition(source, saidEbnf);
    GrammarNotation notation =
        attempt(trial::byLines).orElse(saidEbnf ? GrammarNotation.EBNF : GrammarNotation.BNF);
    return notation == GrammarNotation.BNF
            && !trial.mayEndInTerminals
            && attempt(trial::isGrammophone).orElse(false)
        ? GrammarNotation.GRAMMOPHONE
        : notation;
  }

  private static <T> Optional<T> attempt(Supplier<T> trial) {
    try {
      return Optional.of(trial.get());
    } catch (Rejected fault) {
      fault.rethrowUnlessCompile();
      return Optional.empty();
    }
  }

  private GrammarNotation byLines() {
    Page page = Page.of(source, false, scratch);
    if (IndentedAlternatives.fits(page)
        && !(saidEbnf && !page.entries().getFirst().arrow().matches(":+"))) {
      return GrammarNotation.INDENTED;
    }
    Optional<List<WrittenRule>> asEbnf = attempt(() -> cut(page, Style.EBNF));
    if (attempt(() -> isW3c(page)).orElse(false)) {
      return GrammarNotation.W3C;
    }
    List<WrittenRule> written = asEbnf.orElseGet(() -> cut(page, Style.ISO));
    if (Ellipses.repeatIn(written)) {
      return GrammarNotation.EBNF;
    }
    mayEndInTerminals = Closers.mayBeTerminal(written);
    Optional<String> closer = Closers.evident(written);
    List<WrittenRule> rules =
        closer.map(mark -> Closers.removed(written, mark, scratch)).orElse(written);
    boolean equals = !rules.isEmpty() && rules.getFirst().arrow().equals("=");
    if (isIso(rules, equals, closer.isPresent())) {
      return GrammarNotation.ISO;
    }
    EbnfSigns signs = new EbnfSigns(rules);
    boolean wirth = equals && closer.equals(Optional.of("."));
    if (wirth
        || saidEbnf
        || signs.arePlain()
        || (equals && closer.isPresent() && !signs.areAbsent())) {
      return closer.equals(Optional.of(".")) ? GrammarNotation.WIRTH : GrammarNotation.EBNF;
    }
    return signs.areMixedIn() ? GrammarNotation.MIXED : GrammarNotation.BNF;
  }

  private static List<WrittenRule> cut(Page page, Style style) {
    return new WordCutter(style, page, page.heads()).rules(page);
  }

  /** It has classes or codes of characters, and no bracket holds an option or a repetition. */
  private boolean isW3c(Page page) {
    List<WrittenRule> rules = cut(page, Style.W3C);
    List<String> sets =
        WrittenRule.words(rules)
            .filter(word -> word.kind() == Token.Kind.SET || word.kind() == Token.Kind.PROSE)
            .map(word -> word.span().code())
            .toList();
    boolean numbered =
        source.code().lines().anyMatch(line -> line.matches("\\s*\\[\\d+\\w?]\\s.*"));
    boolean quoting = Quoting.isUsual(rules);
    return rules.stream().allMatch(rule -> rule.arrow().equals("::="))
        && WrittenRule.words(rules).noneMatch(word -> word.isOneOf("{}[]"))
        && sets.stream().noneMatch(set -> mayBeOption(set, page))
        && (quoting
            || !WrittenRule.words(rules)
                .anyMatch(word -> word.isBare() && word.isPunctuation() && !word.isOneOf("()*+?-")))
        && (sets.stream()
                .anyMatch(
                    set ->
                        set.matches("\\[\\^.*|\\[?#x.*")
                            || (quoting && set.matches("\\[.*\\w-\\w.*")))
            || (numbered && quoting && new EbnfSigns(rules).arePlain()));
  }

  private static boolean mayBeOption(String set, Page page) {
    return !set.startsWith("[^")
        && set.matches("\\[.*")
        && (set.matches(
                "\\[ *(<\\p{L}.*|\"[^\"]+\".*|'[^']+'.*|[\\p{L}_]{3,}([-\\s].*)?|\\S+ +\\S.*) *]|\\[ .* ]")
            || page.entries().stream()
                .limit(1000)
                .anyMatch(entry -> set.equals("[" + entry.head().name() + "]")));
  }

  /** More of its parts have a comma between them than have none, or a head has spaces. */
  private static boolean isIso(List<WrittenRule> rules, boolean equals, boolean closed) {
    int commas = 0;
    int gaps = 0;
    for (WrittenRule rule : rules) {
      if (rule.head().span().code().matches("\\p{L}.*\\s.*")) {
        return true;
      }
      for (int at = 1; at < rule.words().size(); at++) {
        Token before = rule.word(at - 1);
        Token word = rule.word(at);
        boolean afterPart = isPart(before, ")]}");
        boolean counted =
            before.isBare() && before.text().matches("\\d+") && word.is("*") && equals && closed;
        commas +=
            (afterPart && word.is(",") && isPart(rule.word(at + 1), "([{")) || counted ? 1 : 0;
        gaps += afterPart && isPart(word, "([{") && !(isName(before) && isName(word)) ? 1 : 0;
        gaps += word.is(",") && (before.isBar() || before.isOneOf("([{")) ? 1 : 0;
      }
    }
    boolean quoting = Quoting.isUsual(rules);
    return commas > gaps
        && (WrittenRule.quoted(rules).contains(",")
            || (equals && (closed || quoting))
            || (closed && quoting));
  }

  private static boolean isPart(Token word, String brackets) {
    return word.isOneOf(brackets) || isName(word) || !(word.isBare() || word.isBar());
  }

  private static boolean isName(Token word) {
    return word.isBare() && !word.isPunctuation();
  }

  /** It reads as Grammophone's notation, and has none of the marks that only BNF has. */
  private boolean isGrammophone() {
    List<WrittenRule> rules = GrammophoneRules.read(source, scratch);
    return !rules.isEmpty()
        && rules.stream()
            .noneMatch(rule -> rule.head().span().code().matches("(?s)[<⟨%/].*|\\d.*|.*[-=]"))
        && rules.stream().noneMatch(PrintedRecognition::hasBnfMarks);
  }

  private static boolean hasBnfMarks(WrittenRule rule) {
    for (int at = 0; at < rule.words().size(); at++) {
      Token word = rule.word(at);
      boolean opensComment =
          word.text().matches("//|--|\\(\\*")
              && isName(rule.word(at + 1))
              && isName(rule.word(at + 2));
      boolean extendsArrow =
          at == 0
              && word.span().start() > 0
              && word.text().matches("[:=-].*")
              && rule.arrow().equals(":");
      if (word.isBare()
          && (opensComment
              || extendsArrow
              || word.text().matches("/\\*.*|[‘“].*|.*[∣¦│→].*|::=|%\\w+"))) {
        return true;
      }
    }
    return false;
  }
}
