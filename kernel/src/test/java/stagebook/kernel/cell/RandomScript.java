package stagebook.kernel.cell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Random micro-C as a list of declarations and statements, between any two of which a cell may end.
 * Addresses pass through ints, arrays, calls and arithmetic, among small numbers that look like
 * addresses. It prints no address until its last statement, which prints every word.
 */
final class RandomScript {
  private final Random random;
  private final List<String> items = new ArrayList<>(List.of("int same(int w) { return w; }"));
  private final List<String> places = new ArrayList<>();

  /** The places whose value depends on an address, and where each points; "" for nowhere. */
  private final Map<String, String> addresses = new HashMap<>();

  private RandomScript(Random random) {
    this.random = random;
  }

  static List<String> of(Random random) {
    RandomScript script = new RandomScript(random);
    for (int group = 0; group < 4; group++) {
      // Most groups keep to their own globals, so that many cells are self-contained.
      int first = random.nextInt(4) == 0 ? 0 : script.places.size();
      for (int count = random.nextInt(1, 4); count > 0; count--) {
        script.declare();
      }
      for (int count = random.nextInt(8); count > 0; count--) {
        script.statement(script.places.subList(first, script.places.size()));
      }
    }
    script.items.add(
        script.places.stream()
            .map(place -> "print " + place + ";")
            .collect(Collectors.joining(" ")));
    return script.items;
  }

  private void declare() {
    String name = "g" + places.size();
    int elements = random.nextInt(4);
    items.add(
        (random.nextInt(3) == 0 ? "int *" : "int ")
            + name
            + (elements == 0 ? ";" : "[" + elements + "];"));
    if (elements == 0) {
      places.add(name);
    }
    for (int at = 0; at < elements; at++) {
      places.add(name + "[" + at + "]");
    }
  }

  private void statement(List<String> near) {
    String place = near.get(random.nextInt(near.size()));
    String other = near.get(random.nextInt(near.size()));
    Optional<String> target =
        Optional.ofNullable(addresses.get(other)).filter(pointee -> !pointee.isEmpty());
    switch (random.nextInt(8)) {
      case 0, 1 -> assign(place, place, "&" + other, other);
      case 2 ->
          assign(
              place,
              place,
              random.nextBoolean() ? other : "same(" + other + " + 100) - 100",
              addresses.get(other));
      case 3 -> assign(place, place, "3 * (&" + other + ")", "");
      case 4 ->
          target.ifPresent(
              pointee -> assign("*(" + other + ")", pointee, "" + random.nextInt(9), null));
      case 5 ->
          target
              .filter(pointee -> !addresses.containsKey(pointee))
              .ifPresent(pointee -> items.add("print *(" + other + ");"));
      default -> assign(place, place, "" + random.nextInt(9), null);
    }
  }

  private void assign(String written, String place, String value, @Nullable String address) {
    items.add(written + " = " + value + ";");
    addresses.compute(place, (key, old) -> address);
  }
}
