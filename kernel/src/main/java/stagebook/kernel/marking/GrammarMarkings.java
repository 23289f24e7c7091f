package stagebook.kernel.marking;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import stagebook.compiler.grammar.Grammar;
import stagebook.compiler.grammar.Symbol;
import stagebook.compiler.grammar.parse.Sentence;
import stagebook.kernel.magic.SyntaxSlots;
import stagebook.kernel.marking.Marking.Paper;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** Marks work done by hand on a grammar: its sets, and derivations. */
public final class GrammarMarkings {

  /** Which nonterminal each step of a derivation must replace. */
  private enum Order {
    DERIVATION,
    LEFTMOST,
    RIGHTMOST;

    String word() {
      return Words.lower(this);
    }
  }

  /** A sentential form, and the line that it is written on. */
  private record Form(List<Symbol> symbols, Span line) {}

  private GrammarMarkings() {}

  public static List<Marking> all() {
    List<Marking> all = new ArrayList<>();
    all.add(new Marking("nullable", SyntaxSlots.GRAMMAR, GrammarMarkings::nullable));
    all.add(new Marking("first", SyntaxSlots.GRAMMAR, paper -> sets(paper, "FIRST", "follow")));
    all.add(new Marking("follow", SyntaxSlots.GRAMMAR, paper -> sets(paper, "FOLLOW", "first")));
    for (Order order : Order.values()) {
      all.add(
          new Marking(
              order.word() + " [SENTENCE]",
              SyntaxSlots.GRAMMAR,
              paper -> derivation(paper, order)));
    }
    return all;
  }

  private static String nullable(Paper paper) {
    Grammar grammar = paper.subject().as(SyntaxSlots.GRAMMAR);
    String text = paper.text().replaceFirst("(?i)^\\s*(nullable\\s*[=:]|none\\s*$)", "");
    List<String> written = WrittenSet.members(text, name -> grammar.symbol(name).isPresent());
    WrittenSet.compare(
        paper.lines().getFirst(),
        "the nullable set",
        written,
        Symbol.names(grammar.sets().nullable()),
        "nonterminal");
    return "The nullable nonterminals are right.";
  }

  /** Lines that are labelled as the {@code other} kind of set are left for another check. */
  private static String sets(Paper paper, String kind, String other) {
    Grammar grammar = paper.subject().as(SyntaxSlots.GRAMMAR);
    boolean first = kind.equals("FIRST");
    Set<Symbol> open = new LinkedHashSet<>(grammar.nonterminals());
    for (Span line : paper.lines()) {
      Job.checkpoint();
      WrittenSet set = WrittenSet.read(line, kind + "(" + grammar.start() + ") = { a, b }");
      if (set.label().equals(other)) {
        continue;
      }
      Symbol owner =
          grammar
              .symbol(set.owner())
              .filter(
                  symbol ->
                      !symbol.terminal()
                          && (set.label().isEmpty() || set.label().equalsIgnoreCase(kind)))
              .orElseThrow(
                  () ->
                      Handwork.slip(
                          line,
                          "this is not " + kind + " of a nonterminal of the grammar",
                          "check its spelling"));
      List<String> written =
          WrittenSet.members(set.members(), name -> grammar.symbol(name).isPresent());
      if (first && grammar.sets().nullable(owner)) {
        // Some books put ε in FIRST, and some keep it apart.
        written.removeIf(
            name -> Symbol.EMPTY_WORDS.contains(name) && grammar.symbol(name).isEmpty());
      }
      List<Symbol> right = first ? grammar.sets().first(owner) : grammar.sets().follow(owner);
      WrittenSet.compare(line, kind + "(" + owner + ")", written, Symbol.names(right), "terminal");
      open.remove(owner);
    }
    if (!open.isEmpty()) {
      throw Failure.of(
          kind + "(" + open.iterator().next() + ") is not given",
          "write a line for every nonterminal");
    }
    return "The " + kind + " sets are right.";
  }

  private static String derivation(Paper paper, Order order) {
    Grammar grammar = paper.subject().as(SyntaxSlots.GRAMMAR);
    List<Form> forms = forms(paper, grammar);
    if (forms.isEmpty() || !forms.getFirst().symbols().equals(List.of(grammar.start()))) {
      throw Handwork.slip(
          paper.lines().getFirst(),
          "a derivation starts with the start symbol, " + grammar.start(),
          "");
    }
    for (int step = 1; step < forms.size(); step++) {
      List<Symbol> before = forms.get(step - 1).symbols();
      Form after = forms.get(step);
      List<Integer> places =
          IntStream.range(0, before.size())
              .filter(at -> !before.get(at).terminal())
              .boxed()
              .toList();
      List<Integer> fitting =
          places.stream().filter(at -> rewrites(grammar, before, at, after.symbols())).toList();
      String hint = Marking.rightSoFar(step - 1, "step");
      if (fitting.isEmpty()) {
        throw Handwork.slip(
            after.line(),
            "step " + step + " does not replace one nonterminal by one of its rules",
            hint);
      }
      if (order != Order.DERIVATION
          && !fitting.contains(order == Order.LEFTMOST ? places.getFirst() : places.getLast())) {
        throw Handwork.slip(
            after.line(),
            "step " + step + " does not replace the " + order.word() + " nonterminal",
            hint);
      }
    }
    Form last = forms.getLast();
    if (!last.symbols().stream().allMatch(Symbol::terminal)) {
      throw Handwork.slip(
          last.line(),
          "the derivation stops while a nonterminal is left",
          Marking.rightSoFar(forms.size() - 1, "step"));
    }
    String wanted = Sentence.read(grammar, String.join(" ", paper.words())).toString();
    if (!paper.words().isEmpty() && !wanted.equals(Symbol.spell(last.symbols()))) {
      throw Handwork.slip(
          last.line(),
          "this derives another sentence than " + wanted,
          "each step follows a rule, but one chooses the wrong one");
    }
    return "This derives "
        + Words.shorten(Symbol.spell(last.symbols()), 70)
        + " in "
        + Words.count(forms.size() - 1L, "step")
        + ".";
  }

  private static boolean rewrites(
      Grammar grammar, List<Symbol> before, int at, List<Symbol> after) {
    Job.checkpoint();
    int end = after.size() - (before.size() - at - 1);
    return end >= at
        && grammar.productions(before.get(at)).stream()
            .anyMatch(rule -> rule.body().equals(after.subList(at, end)))
        && before.subList(0, at).equals(after.subList(0, at))
        && before.subList(at + 1, before.size()).equals(after.subList(end, after.size()));
  }

  /** A new line or an arrow starts the next form. */
  private static List<Form> forms(Paper paper, Grammar grammar) {
    List<Form> forms = new ArrayList<>();
    for (Span line : paper.lines()) {
      boolean fresh = true;
      for (String word : Words.split(line.code())) {
        Optional<Symbol> symbol = grammar.symbol(word);
        if (symbol.isEmpty() && word.matches("=+>|-+>|[⇒→⟹]")) {
          fresh = true;
          continue;
        }
        if (symbol.isEmpty() && !Symbol.EMPTY_WORDS.contains(word)) {
          throw Handwork.slip(
              line,
              Words.quote(word) + " is not a symbol of the grammar",
              "put spaces between symbols");
        }
        if (fresh) {
          forms.add(new Form(new ArrayList<>(), line));
          fresh = false;
        }
        symbol
            .filter(found -> !found.equals(grammar.end()))
            .ifPresent(forms.getLast().symbols()::add);
      }
    }
    return forms;
  }
}
