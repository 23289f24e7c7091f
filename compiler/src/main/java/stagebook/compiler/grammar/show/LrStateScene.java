package stagebook.compiler.grammar.show;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stagebook.compiler.grammar.Production;
import stagebook.compiler.grammar.Symbol;
import stagebook.compiler.grammar.parse.ParserRun;
import stagebook.compiler.grammar.parse.Sentence;
import stagebook.compiler.grammar.table.LrState;
import stagebook.compiler.grammar.table.LrTable;
import stagebook.compiler.shape.Cell;
import stagebook.compiler.shape.Change;
import stagebook.compiler.shape.Mark;
import stagebook.compiler.shape.Scene;
import stagebook.vm.base.Job;

/**
 * The state that each move of an LR parser leads to: in the automaton, or if that is large as its
 * items.
 */
final class LrStateScene {
  private static final int MAX_DRAWN_STATES = 24;
  private static final int MAX_ITEMS = 12;

  /** A transition. A move that takes none stays where it is. */
  private record Hop(int from, int to, boolean taken) {}

  private LrStateScene() {}

  /** The first {@code count} moves. */
  static Scene of(LrTable table, ParserRun run, Sentence sentence, int count) {
    List<Integer> stack = new ArrayList<>(List.of(0));
    List<Hop> hops = new ArrayList<>(List.of(new Hop(0, 0, false)));
    for (int at = 0; at < count; at++) {
      ParserRun.Move move = run.moves().get(at);
      move.rule().ifPresent(rule -> rule.body().forEach(symbol -> stack.removeLast()));
      Optional<Symbol> pushed =
          run.reads(at) ? sentence.terminalAt(move.position()) : move.rule().map(Production::head);
      int from = stack.getLast();
      pushed.ifPresent(symbol -> stack.add(table.states().get(from).after(symbol)));
      hops.add(new Hop(from, stack.getLast(), pushed.isPresent()));
    }
    return table.states().size() <= MAX_DRAWN_STATES
        ? new Scene.Drawing(
            new LrView(table).graph(), "", hops.stream().map(LrStateScene::changes).toList())
        : new Scene.Caption(
            "Now in", hops.stream().map(hop -> items(table.states().get(hop.to()))).toList());
  }

  private static List<Change> changes(Hop hop) {
    String to = Integer.toString(hop.to());
    return hop.taken()
        ? List.of(new Change.Light(to), new Change.Follow(Integer.toString(hop.from()), to))
        : List.of(new Change.Light(to));
  }

  private static Cell items(LrState state) {
    Job.checkpoint();
    List<String> lines = Phrasing.firstLines(state.items(), MAX_ITEMS);
    List<Cell.Part> parts =
        new ArrayList<>(List.of(new Cell.Part("state " + state.number(), Mark.CHANGED)));
    for (int at = 0; at < lines.size(); at++) {
      parts.add(
          new Cell.Part("\n" + lines.get(at), at < state.kernelSize() ? Mark.NONE : Mark.FAINT));
    }
    return Cell.of(parts);
  }
}
