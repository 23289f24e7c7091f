package stagebook.compiler.lang.slang4.random;

import java.util.List;
import stagebook.compiler.lang.slang4.Level;

/**
 * Programs that keep relinking a graph of refs and closures. They make what collectors find hard
 * and {@link RandomSlang4#of} seldom does: dead cycles, and old refs that point at young objects.
 */
public final class Rewiring {
  private static final String PRELUDE =
      """
      type node = unit + cell;
      type cell = {item : int, left : node ref, right : node ref, peer : unit -> node};
      let nil : node = inl cell ();
      let make(n : int, l : node, r : node, p : node) : node =
        inr unit {item = n, left = ref l, right = ref r, peer = fun (u : unit) -> p};
      let left(at : node) : node ref = case at of inl () -> ref nil | inr (c : cell) -> c.left;
      let right(at : node) : node ref = case at of inl () -> ref nil | inr (c : cell) -> c.right;
      let peer(at : node) : node = case at of inl () -> nil | inr (c : cell) -> (c.peer)(());
      let knot(at : node) : node = begin right(at) := at; at end;
      let digest(at : node, depth : int) : int =
        if depth = 0 then 0 else
          case at of
            inl () -> 1
          | inr (c : cell) ->
              c.item + 3 * digest(!(c.left), depth - 1) + 5 * digest(!(c.right), depth - 1)
                + 7 * digest(peer(at), depth - 1);
      let a = ref nil; let b = ref nil; let c = ref nil; let turn = ref 0;
      """;

  private final Dice dice;

  private Rewiring(long seed) {
    this.dice = new Dice(Level.THREE, seed);
  }

  public static RandomSlang4 of(long seed) {
    Rewiring rewiring = new Rewiring(seed);
    String changes = String.join(";\n", rewiring.dice.several(4, 7, rewiring::change));
    String loop =
        """
        while !turn < 3 do begin
        %s;
        print digest(!a, 3) + digest(!b, 3) + digest(!c, 3);
        turn := !turn + 1
        end
        """
            .formatted(changes);
    return new RandomSlang4(Level.THREE, PRELUDE + loop, List.of());
  }

  private String change() {
    return place(1) + " := " + node(2);
  }

  private String place(int depth) {
    return depth == 0 || dice.percent(50)
        ? String.valueOf("abc".charAt(dice.below(3)))
        : (dice.percent(50) ? "left(" : "right(") + node(depth - 1) + ")";
  }

  private String node(int depth) {
    return switch (depth == 0 ? 0 : dice.below(6)) {
      case 0, 1 -> "!(" + place(depth) + ")";
      case 2 -> "peer(" + node(depth - 1) + ")";
      case 3 -> "knot(" + fresh(depth) + ")";
      default -> fresh(depth);
    };
  }

  private String fresh(int depth) {
    String parts = String.join(", ", dice.several(3, 3, () -> node(dice.below(depth))));
    return "make(!turn + " + dice.below(100) + ", " + parts + ")";
  }
}
