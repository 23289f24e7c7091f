package stagebook.compiler.middle.show;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stagebook.compiler.middle.ir.BasicBlock;
import stagebook.compiler.middle.ir.Instr;
import stagebook.compiler.middle.ir.IrText;
import stagebook.compiler.middle.ir.Procedure;
import stagebook.compiler.shape.Mark;
import stagebook.vm.base.Job;

/**
 * The difference between a procedure before and after a pass. A pass keeps the very objects that it
 * leaves alone, so no search is needed.
 */
final class Diff {
  /** A block's label or an instruction, and what became of it. */
  record Entry(int label, Optional<Instr> instr, Mark mark, boolean moved) {
    String text() {
      return instr
          .map(found -> IrText.INDENT + IrText.of(found))
          .orElse(BasicBlock.name(label) + ":");
    }

    private Entry as(Mark newMark, boolean hasMoved) {
      return new Entry(label, instr, newMark, hasMoved);
    }
  }

  /** One side, with the place of each label and instruction in it. */
  private static final class Side {
    final List<Entry> entries = new ArrayList<>();
    final Map<Integer, Integer> labels = new HashMap<>();
    final IdentityHashMap<Instr, Integer> instrs = new IdentityHashMap<>();

    Side(Procedure procedure) {
      for (BasicBlock block : procedure.blocks()) {
        Job.checkpoint();
        labels.put(block.label(), entries.size());
        entries.add(new Entry(block.label(), Optional.empty(), Mark.NONE, false));
        for (Instr instr : block.code()) {
          instrs.putIfAbsent(instr, entries.size());
          entries.add(new Entry(block.label(), Optional.of(instr), Mark.NONE, false));
        }
      }
    }

    int find(Entry entry) {
      return entry.instr().isPresent()
          ? instrs.getOrDefault(entry.instr().get(), -1)
          : labels.getOrDefault(entry.label(), -1);
    }
  }

  private Diff() {}

  static List<Entry> between(Procedure before, Procedure after) {
    Side old = new Side(before);
    Side now = new Side(after);
    List<Entry> diff = new ArrayList<>();
    int i = 0;
    int j = 0;
    while (i < old.entries.size() || j < now.entries.size()) {
      // Where each side's next line stands on the other side: behind, if it is gone or has moved.
      int goesTo = i < old.entries.size() ? now.find(old.entries.get(i)) : Integer.MAX_VALUE;
      int comesFrom = j < now.entries.size() ? old.find(now.entries.get(j)) : Integer.MAX_VALUE;
      if (goesTo == j) {
        diff.add(old.entries.get(i++));
        j++;
      } else if (goesTo < j || j == now.entries.size()) {
        diff.add(old.entries.get(i++).as(Mark.REMOVED, goesTo >= 0));
      } else {
        // Passes move code only upwards.
        diff.add(now.entries.get(j++).as(Mark.ADDED, comesFrom >= 0));
      }
    }
    return paired(diff);
  }

  /** Where a run of lines was rewritten one for one, puts each new line under its old one. */
  private static List<Entry> paired(List<Entry> diff) {
    List<Entry> result = new ArrayList<>(diff);
    for (int start = 0; start < diff.size(); ) {
      int middle = skip(diff, start, Mark.REMOVED);
      int end = skip(diff, middle, Mark.ADDED);
      for (int at = 0; middle - start == end - middle && at < middle - start; at++) {
        result.set(start + 2 * at, diff.get(start + at));
        result.set(start + 2 * at + 1, diff.get(middle + at));
      }
      start = Math.max(end, start + 1);
    }
    return result;
  }

  private static int skip(List<Entry> diff, int from, Mark mark) {
    int at = from;
    while (at < diff.size() && diff.get(at).mark() == mark) {
      at++;
    }
    return at;
  }
}
