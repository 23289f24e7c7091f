package stagebook.compiler.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import stagebook.compiler.grammar.read.GrammarReader;
import stagebook.compiler.syntax.StateLimit;

/** Small random grammars over a, b and c, with all the flaws that chance gives them. */
final class RandomGrammars {
  static final StateLimit LIMIT = new StateLimit(10_000, "");

  private RandomGrammars() {}

  static Grammar of(long seed) {
    Random random = new Random(seed);
    List<String> heads = List.of("S", "A", "B", "C").subList(0, 1 + random.nextInt(4));
    StringBuilder text = new StringBuilder();
    for (String head : heads) {
      for (int rules = 1 + random.nextInt(3); rules > 0; rules--) {
        text.append(head).append(" ->");
        for (int symbols = random.nextInt(4); symbols > 0; symbols--) {
          List<String> from = random.nextInt(5) < 2 ? heads : List.of("a", "b", "c");
          text.append(' ').append(from.get(random.nextInt(from.size())));
        }
        text.append('\n');
      }
    }
    return GrammarReader.read(text.toString());
  }

  /** Every string of the grammar's terminals up to a length, the shorter ones first. */
  static List<List<Symbol>> strings(Grammar grammar, int length) {
    List<List<Symbol>> all = new ArrayList<>(List.of(List.of()));
    for (int at = 0; at < all.size() && all.get(at).size() < length; at++) {
      for (Symbol terminal : grammar.terminals().subList(0, grammar.end().index())) {
        all.add(Stream.concat(all.get(at).stream(), Stream.of(terminal)).toList());
      }
    }
    return all;
  }
}
