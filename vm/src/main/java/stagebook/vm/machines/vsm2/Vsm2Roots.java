package stagebook.vm.machines.vsm2;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import stagebook.vm.code.Tagged;
import stagebook.vm.heap.Roots;
import stagebook.vm.run.Snapshot;

/** The machine's roots are the words of its stack, from the bottom up. Its picture names them. */
record Vsm2Roots(Vsm2Stack stack, Supplier<Snapshot> picture) implements Roots {
  @Override
  public void update(LongUnaryOperator visit) {
    for (int address = 0; address < stack.sp; address++) {
      stack.words[address] = visit.applyAsLong(stack.words[address]);
    }
  }

  @Override
  public List<Root> describe() {
    Map<String, Snapshot.Area> areas = new HashMap<>();
    Map<String, String> names = new HashMap<>();
    for (Snapshot.Area area : picture.get().areas()) {
      for (Snapshot.Word word : area.words()) {
        areas.put(word.place(), area);
        names.put(word.place(), word.name());
      }
    }
    List<Root> roots = new ArrayList<>();
    for (int address = 0; address < stack.sp; address++) {
      if (Tagged.isPointer(stack.words[address])) {
        Snapshot.Area area = areas.get(Integer.toString(address));
        String name = names.getOrDefault(Integer.toString(address), "");
        roots.add(
            new Root(
                area == null ? "stack" : area.title().replaceFirst("\\(.*", ""),
                name.isEmpty() ? "S[" + address + "]" : name,
                stack.words[address]));
      }
    }
    return roots;
  }
}
