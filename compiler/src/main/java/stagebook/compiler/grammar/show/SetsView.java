package stagebook.compiler.grammar.show;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import stagebook.compiler.grammar.FirstFollow;
import stagebook.compiler.grammar.Grammar;
import stagebook.compiler.grammar.Symbol;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Digest;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.Table;
import stagebook.vm.base.Job;

/** What {@code %first} shows. */
public final class SetsView {
  private static final int MAX_ROUNDS = 500;

  private SetsView() {}

  public static Shape of(Grammar grammar, boolean withRounds) {
    FirstFollow sets = grammar.sets();
    List<Symbol> heads = grammar.nonterminals();
    Table table =
        Table.lazy(
            "Nullable, FIRST and FOLLOW",
            List.of(
                Column.code("nonterminal"),
                Column.text("nullable"),
                Column.code("FIRST"),
                Column.code("FOLLOW")),
            heads.size(),
            at -> {
              Symbol head = heads.get(at);
              return Row.of(
                  grammar.productions(head).getFirst().span(),
                  head.name(),
                  sets.nullable(head) ? "yes" : "no",
                  Phrasing.wrapped(sets.first(head)),
                  Phrasing.wrapped(sets.follow(head)));
            });
    if (!withRounds) {
      return table;
    }
    List<Shape> parts =
        List.of(
            Note.info(
                "Each round uses only what the rounds before it found. The work ends with a round that adds nothing."),
            nullableRounds(sets),
            rounds("FIRST", grammar, sets.firstRounds(MAX_ROUNDS + 1)),
            rounds("FOLLOW", grammar, sets.followRounds(MAX_ROUNDS + 1)),
            table);
    return Digest.of(Group.of(parts), parts.subList(0, parts.size() - 1));
  }

  private static Shape nullableRounds(FirstFollow sets) {
    List<List<Symbol>> rounds = sets.nullableRounds();
    return rounds.isEmpty()
        ? Note.info("No rule is empty, so nothing is nullable.")
        : Table.lazy(
            "Nullable, round by round",
            List.of(Column.number("round"), Column.code("found nullable")),
            rounds.size(),
            at -> Row.of(Integer.toString(at + 1), Phrasing.wrapped(rounds.get(at))));
  }

  private static Shape rounds(String name, Grammar grammar, List<FirstFollow.Round> rounds) {
    record Growth(int round, Symbol head, BitSet added, BitSet soFar) {}
    Map<Integer, BitSet> sets = new HashMap<>();
    List<Growth> growths = new ArrayList<>();
    for (int round = 0; round < Math.min(rounds.size(), MAX_ROUNDS); round++) {
      for (var change : new TreeMap<>(rounds.get(round).added()).entrySet()) {
        Job.checkpoint();
        BitSet set = sets.computeIfAbsent(change.getKey(), key -> new BitSet());
        set.or(change.getValue());
        growths.add(
            new Growth(
                round + 1,
                grammar.nonterminals().get(change.getKey()),
                change.getValue(),
                (BitSet) set.clone()));
      }
    }
    return Table.lazy(
        name
            + (rounds.size() > MAX_ROUNDS
                ? ", the first " + MAX_ROUNDS + " rounds"
                : ", round by round"),
        List.of(
            Column.number("round"),
            Column.code("nonterminal"),
            Column.code("gains"),
            Column.code(name + " so far")),
        growths.size(),
        at -> {
          Growth growth = growths.get(at);
          return Row.of(
              Integer.toString(growth.round()),
              growth.head().name(),
              Phrasing.wrapped(grammar.terminals(growth.added())),
              Phrasing.wrapped(grammar.terminals(growth.soFar())));
        });
  }
}
