package stagebook.compiler.grammar.parse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import stagebook.compiler.grammar.Production;
import stagebook.compiler.grammar.Symbol;
import stagebook.compiler.grammar.table.LrAction;
import stagebook.compiler.grammar.table.LrEntry;
import stagebook.compiler.grammar.table.LrTable;

/**
 * A shift-reduce parser. Its stack holds what it has seen, with the state that each part led to.
 */
public final class LrParser {
  /** A place on the stack. It notes which nonterminals were pushed on it since the last shift. */
  private static final class Frame {
    final int state;
    final Optional<ParseTree> tree;
    final int pushedAt;
    int carriedAt = -1;
    Set<Symbol> carried = Set.of();

    Frame(int state, Optional<ParseTree> tree, int pushedAt) {
      this.state = state;
      this.tree = tree;
      this.pushedAt = pushedAt;
    }
  }

  private final LrTable table;
  private final Sentence sentence;
  private final List<ParserRun.Move> moves = new ArrayList<>();
  private final List<Frame> frames = new ArrayList<>(List.of(new Frame(0, Optional.empty(), 0)));
  private Pile<String> shown = Pile.<String>empty().push("0");
  private int position;

  private LrParser(LrTable table, Sentence sentence) {
    this.table = table;
    this.sentence = sentence;
  }

  public static ParserRun run(LrTable table, Sentence sentence) {
    return new LrParser(table, sentence).run();
  }

  private ParserRun run() {
    while (true) {
      int state = frames.getLast().state;
      Optional<LrEntry> entry = sentence.terminalAt(position).map(next -> table.entry(state, next));
      Optional<LrAction> action = entry.flatMap(LrEntry::chosen);
      if (action.isEmpty()) {
        note("error", entry);
        List<Symbol> expected =
            table.entries(state).stream()
                .filter(each -> each.chosen().isPresent())
                .map(LrEntry::terminal)
                .toList();
        return new ParserRun(
            moves, Optional.empty(), Optional.of(new ParseFailure(position, expected)));
      }
      switch (action.get()) {
        case LrAction.Accept accept -> {
          note("accept", entry);
          return new ParserRun(moves, frames.getLast().tree, Optional.empty());
        }
        case LrAction.Shift shift -> {
          note("shift " + shift.state(), entry);
          Sentence.Word word = sentence.words().get(position++);
          push(new ParseTree.Leaf(word.terminal().orElseThrow(), word.text()));
        }
        case LrAction.Reduce reduce -> {
          note("reduce " + reduce.rule(), entry);
          reduce(reduce.rule());
          if (isCircling(reduce.rule().head())) {
            note("stop: these reductions would go on for ever", Optional.empty());
            return new ParserRun(moves, Optional.empty(), Optional.empty());
          }
        }
      }
    }
  }

  private void reduce(Production rule) {
    ParseTree[] children = new ParseTree[rule.body().size()];
    for (int at = children.length - 1; at >= 0; at--) {
      children[at] = frames.removeLast().tree.orElseThrow();
      shown = shown.pop();
    }
    push(new ParseTree.Branch(rule, List.of(children)));
  }

  private void push(ParseTree tree) {
    int state = table.states().get(frames.getLast().state).after(tree.symbol());
    frames.add(new Frame(state, Optional.of(tree), position));
    shown = shown.push(tree.symbol() + " " + state);
  }

  /**
   * Whether the reduction just made repeats itself with no input read: the stack is as it was, or
   * it has grown by more states than there are.
   */
  private boolean isCircling(Symbol pushed) {
    Frame below = frames.get(frames.size() - 2);
    if (below.carriedAt != position) {
      below.carriedAt = position;
      below.carried = new HashSet<>(2);
    }
    int deep = frames.size() - 2 - table.states().size();
    return !below.carried.add(pushed) || (deep >= 0 && frames.get(deep).pushedAt == position);
  }

  private void note(String action, Optional<LrEntry> entry) {
    String reasons = entry.map(cell -> String.join("; ", cell.reasons())).orElse("");
    ParserRun.record(
        moves,
        new ParserRun.Move(
            shown,
            position,
            reasons.isEmpty() ? action : action + "   (" + reasons + ")",
            entry.filter(LrEntry::isUnsettled).isPresent(),
            entry.flatMap(LrEntry::chosen).orElse(null) instanceof LrAction.Reduce reduce
                ? Optional.of(reduce.rule())
                : Optional.empty()));
  }
}
