package stagebook.compiler.lang.slang4.driver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import stagebook.compiler.lang.slang4.typed.Blueprint;
import stagebook.compiler.lang.slang4.typed.Globals;
import stagebook.compiler.lang.slang4.typed.Symbol;
import stagebook.compiler.lang.slang4.values.ImageWriter;
import stagebook.compiler.lang.slang4.values.StoredObject;
import stagebook.vm.code.HeapImage;

/**
 * Keeps remembered values in groups that share no object. A run then takes and gives back only the
 * groups that it reaches, however large the others are.
 */
final class Islands {
  private Islands() {}

  /** Splits some values into their islands. */
  static List<Globals> of(Globals values) {
    HeapImage image = values.image();
    int[] leaders = IntStream.range(0, image.roots().length).toArray();
    int[] owners = new int[image.words().length];
    Arrays.fill(owners, -1);
    for (int root = 0; root < leaders.length; root++) {
      int walker = root;
      StoredObject.walk(
          image,
          image.roots()[root],
          object -> {
            int owner = owners[object.address()];
            owners[object.address()] = walker;
            // A method table never changes, so each island can have a copy.
            if (owner >= 0 && !(object.blueprint() instanceof Blueprint.OfTable)) {
              leaders[leader(leaders, owner)] = walker;
            }
            return owner < 0;
          });
    }
    Map<Integer, List<Integer>> members = new LinkedHashMap<>();
    for (int root = 0; root < leaders.length; root++) {
      members.computeIfAbsent(leader(leaders, root), unused -> new ArrayList<>()).add(root);
    }
    return members.size() == 1
        ? List.of(values)
        : members.values().stream().map(roots -> copy(values, roots)).toList();
  }

  /** The islands of some variables, each once. */
  static List<Globals> holding(List<Symbol> variables, Map<Symbol, Globals> islands) {
    Set<Globals> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    return variables.stream()
        .map(variable -> Objects.requireNonNull(islands.get(variable)))
        .filter(seen::add)
        .toList();
  }

  static Globals restricted(Globals island, Predicate<Symbol> wanted) {
    List<Integer> roots =
        IntStream.range(0, island.symbols().size())
            .filter(at -> wanted.test(island.symbols().get(at)))
            .boxed()
            .toList();
    return roots.size() == island.symbols().size() ? island : copy(island, roots);
  }

  static Globals joined(List<Globals> islands) {
    if (islands.size() == 1) {
      return islands.getFirst();
    }
    ImageWriter image = new ImageWriter();
    LongStream.Builder roots = LongStream.builder();
    islands.forEach(
        island -> Arrays.stream(image.copy(island.image(), island.image().roots())).forEach(roots));
    return new Globals(
        islands.stream().flatMap(island -> island.symbols().stream()).toList(),
        image.finish(roots.build().toArray()));
  }

  private static Globals copy(Globals from, List<Integer> roots) {
    ImageWriter image = new ImageWriter();
    long[] words = roots.stream().mapToLong(root -> from.image().roots()[root]).toArray();
    return new Globals(
        roots.stream().map(from.symbols()::get).toList(),
        image.finish(image.copy(from.image(), words)));
  }

  private static int leader(int[] leaders, int member) {
    int at = member;
    while (leaders[at] != at) {
      leaders[at] = leaders[leaders[at]];
      at = leaders[at];
    }
    return at;
  }
}
