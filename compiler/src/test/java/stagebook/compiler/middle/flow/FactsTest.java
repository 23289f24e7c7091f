package stagebook.compiler.middle.flow;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FactsTest {
  /**
   * Works on several maps that grow out of each other, as an analysis does, and on plain maps
   * beside them.
   */
  @Property(tries = 200, seed = "6")
  void behavesAsAMapOfGroups(@ForAll long seed) {
    Random random = new Random(seed);
    List<Facts<Integer>> facts = new ArrayList<>(List.of(Facts.none()));
    List<TreeMap<Integer, Integer>> models = new ArrayList<>(List.of(new TreeMap<>()));
    for (int step = 0; step < 150; step++) {
      int one = Math.max(0, facts.size() - 1 - random.nextInt(3));
      int other = random.nextInt(facts.size());
      int group = random.nextInt(12);
      int item = random.nextInt(5);
      int key = group * 10 + item;
      TreeMap<Integer, Integer> model = new TreeMap<>(models.get(one));
      Facts<Integer> result;
      switch (random.nextInt(14)) {
        case 0 -> {
          result = facts.get(one).without(group);
          model.subMap(group * 10, group * 10 + 10).clear();
        }
        case 1 -> {
          result = facts.get(one).union(facts.get(other));
          model.putAll(models.get(other));
        }
        case 2 -> {
          result = facts.get(one).intersection(facts.get(other));
          model.keySet().retainAll(models.get(other).keySet());
        }
        case 3 -> {
          result = facts.get(one).minus(facts.get(other));
          model.keySet().removeAll(models.get(other).keySet());
        }
        default -> {
          result = facts.get(one).with(group, item, key);
          model.put(key, key);
        }
      }
      assertEquals(List.copyOf(model.values()), result.values());
      assertEquals(model.size(), result.size());
      assertEquals(model.get(key), result.get(group, item));
      assertEquals(model.equals(models.get(other)), result.sameAs(facts.get(other)));
      facts.add(result);
      models.add(model);
    }
  }

  @Test
  void anIntersectionDropsAKeyOnWhichTheMapsDisagree() {
    Facts<String> shared = Facts.<String>none().with(1, 0, "same");
    assertEquals(
        List.of("same"), shared.with(2, 0, "a").intersection(shared.with(2, 0, "b")).values());
  }
}
