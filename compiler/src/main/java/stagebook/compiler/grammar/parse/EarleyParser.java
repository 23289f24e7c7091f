package stagebook.compiler.grammar.parse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stagebook.compiler.grammar.FirstFollow;
import stagebook.compiler.grammar.Grammar;
import stagebook.compiler.grammar.Production;
import stagebook.compiler.grammar.Symbol;
import stagebook.compiler.grammar.parse.ParseForest.Link;
import stagebook.compiler.grammar.parse.ParseForest.Phrase;
import stagebook.compiler.grammar.parse.ParseForest.Progress;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/**
 * Earley's parser, which takes any grammar and ignores precedence. For each position in the input
 * it finds every rule that could be under way there. It looks one terminal ahead, which keeps right
 * recursion from taking quadratic time.
 */
public final class EarleyParser {
  /** The most items and links in one parse. */
  public static final int MAX_WORK = 6_000_000;

  /** What the parser made of a sentence. */
  public sealed interface Outcome {}

  /** The grammar derives the sentence. */
  public record Parsed(ParseForest forest) implements Outcome {}

  /** It does not; the failure is at the first word that no sentence continues with. */
  public record Failed(ParseFailure failure) implements Outcome {}

  private record ItemKey(int rule, int dot, int origin) {}

  private record PhraseKey(Symbol symbol, int origin) {}

  private final Grammar grammar;
  private final FirstFollow sets;

  /** For each position so far, the items whose dot is before a nonterminal. */
  private final List<Map<Symbol, List<Progress>>> waiting = new ArrayList<>();

  private int work;

  private EarleyParser(Grammar grammar) {
    this.grammar = grammar.reduced();
    this.sets = this.grammar.sets();
  }

  public static Outcome parse(Sentence sentence) {
    return new EarleyParser(sentence.grammar()).run(sentence);
  }

  public static boolean accepts(Sentence sentence) {
    return parse(sentence) instanceof Parsed;
  }

  private Outcome run(Sentence sentence) {
    List<Progress> scanned = List.of();
    for (int position = 0; ; position++) {
      Optional<Symbol> next = sentence.terminalAt(position);
      Column column = new Column(position, scanned, next);
      if (position == sentence.size() && column.whole().isPresent()) {
        return new Parsed(new ParseForest(column.whole().get(), sentence));
      }
      List<Progress> moved = next.map(column::scan).orElse(List.of());
      if (moved.isEmpty()) {
        return new Failed(
            new ParseFailure(position, new Column(position, scanned, Optional.empty()).expected()));
      }
      waiting.add(column.waitingHere);
      scanned = moved;
    }
  }

  private void spend() {
    Job.checkpoint();
    if (++work > MAX_WORK) {
      throw Rejected.limit(
          Span.NONE,
          "parsing this sentence takes more than " + Words.count(MAX_WORK, "step"),
          "try a shorter sentence, or a parser with a table: --ll1 or --lalr");
    }
  }

  /** The items at one position. With no lookahead it keeps them all, to tell what could come. */
  private final class Column {
    private final int position;
    private final Optional<Symbol> lookahead;
    private final List<Progress> items;
    private final Map<ItemKey, Progress> advanced = new HashMap<>();
    private final Map<PhraseKey, Phrase> phrases = new HashMap<>();
    private final Map<Symbol, List<Progress>> waitingHere = new HashMap<>();

    Column(int position, List<Progress> scanned, Optional<Symbol> lookahead) {
      this.position = position;
      this.lookahead = lookahead;
      items = new ArrayList<>(scanned);
      if (position == 0) {
        predict(grammar.start());
      }
      for (int at = 0; at < items.size(); at++) {
        spend();
        Progress item = items.get(at);
        if (item.dot == item.rule.body().size()) {
          complete(item);
        } else if (!item.rule.body().get(item.dot).terminal()) {
          await(item, item.rule.body().get(item.dot));
        }
      }
    }

    private List<Progress> predict(Symbol nonterminal) {
      List<Progress> waiters = waitingHere.get(nonterminal);
      if (waiters == null) {
        waiters = new ArrayList<>(1);
        waitingHere.put(nonterminal, waiters);
        for (Production rule : grammar.productions(nonterminal)) {
          if (lookahead.isEmpty() || mayBegin(rule.body(), lookahead.get())) {
            items.add(new Progress(rule, 0, position, position));
          }
        }
      }
      return waiters;
    }

    private boolean mayBegin(List<Symbol> body, Symbol terminal) {
      return body.isEmpty()
          || sets.nullable(body.getFirst())
          || sets.canBegin(body.getFirst(), terminal);
    }

    private void await(Progress item, Symbol nonterminal) {
      predict(nonterminal).add(item);
      // A nullable nonterminal may have been completed here before this item arrived.
      Phrase empty = phrases.get(new PhraseKey(nonterminal, position));
      if (empty != null) {
        advance(item, empty);
      }
    }

    private void complete(Progress item) {
      Symbol head = item.rule.head();
      if (lookahead.isPresent() && !sets.canFollow(head, lookahead.get())) {
        return;
      }
      Phrase phrase =
          phrases.computeIfAbsent(new PhraseKey(head, item.origin), key -> new Phrase());
      phrase.ways.add(item);
      if (phrase.ways.size() == 1) {
        (item.origin == position ? waitingHere : waiting.get(item.origin))
            .getOrDefault(head, List.of())
            .forEach(waiter -> advance(waiter, phrase));
      }
    }

    private void advance(Progress from, Phrase over) {
      spend();
      Progress item =
          advanced.computeIfAbsent(
              new ItemKey(from.rule.number(), from.dot + 1, from.origin),
              key -> new Progress(from.rule, key.dot(), from.origin, position));
      item.ways.add(new Link(from, over));
      if (item.ways.size() == 1) {
        items.add(item);
      }
    }

    List<Progress> scan(Symbol terminal) {
      List<Progress> moved = new ArrayList<>();
      for (Progress from : items) {
        if (from.dot < from.rule.body().size() && from.rule.body().get(from.dot).equals(terminal)) {
          moved.add(new Progress(from.rule, from.dot + 1, from.origin, position + 1));
          moved.getLast().ways.add(new Link(from, null));
        }
      }
      return moved;
    }

    /** The start symbol over all the input so far. */
    Optional<Phrase> whole() {
      return Optional.ofNullable(phrases.get(new PhraseKey(grammar.start(), 0)));
    }

    List<Symbol> expected() {
      BitSet terminals = new BitSet();
      terminals.set(grammar.end().index(), whole().isPresent());
      for (Progress item : items) {
        if (item.dot < item.rule.body().size() && item.rule.body().get(item.dot).terminal()) {
          terminals.set(item.rule.body().get(item.dot).index());
        }
      }
      return grammar.terminals(terminals);
    }
  }
}
