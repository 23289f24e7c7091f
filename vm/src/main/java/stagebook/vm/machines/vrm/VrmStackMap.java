package stagebook.vm.machines.vrm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stagebook.vm.base.Job;
import stagebook.vm.code.Code;
import stagebook.vm.code.Instruction;

/** The code's {@code rootr} and {@code rootf} entries, as a table to look a safe point up in. */
final class VrmStackMap {
  /** The answers that are kept may hold about this many roots between them. */
  private static final int MOST_KEPT = 1 << 22;

  /** The registers and the words of the frame that are roots at one safe point, each rising. */
  @SuppressWarnings("ArrayRecordComponent") // A collection reads them for every active call.
  record Pointers(int[] registers, int[] words) {}

  private record Entry(boolean inRegister, int number, int first, long end) {}

  private final Code code;

  /** In the order in which their ranges start. */
  private final List<Entry> entries = new ArrayList<>();

  /** For each instruction, the first entry whose range ends after it. */
  private final int[] searchFrom;

  private final @Nullable Pointers[] answers;
  private long kept;

  VrmStackMap(Code code) {
    this.code = code;
    for (Instruction entry : code.instructions()) {
      if (entry.op() == VrmOp.ROOTR || entry.op() == VrmOp.ROOTF) {
        int first = entry.number(2);
        entries.add(
            new Entry(
                entry.op() == VrmOp.ROOTR, entry.number(0), first, (long) first + entry.number(1)));
      }
    }
    entries.sort(Comparator.comparingInt(Entry::first));
    answers = new Pointers[code.size()];
    searchFrom = new int[code.size()];
    for (int index = 0, entry = 0; index < code.size(); index++) {
      while (entry < entries.size() && entries.get(entry).end() <= index) {
        entry++;
      }
      searchFrom[index] = entry;
    }
  }

  /** The roots of a call that stands at an instruction. There are none but at a safe point. */
  Pointers at(int index) {
    Pointers answer = answers[index];
    if (answer == null) {
      answer = new Pointers(search(index, true), search(index, false));
      kept += answer.registers().length + answer.words().length;
      if (kept > MOST_KEPT) {
        Arrays.fill(answers, null);
        kept = 0;
      }
      answers[index] = answer;
    }
    return answer;
  }

  private int[] search(int index, boolean inRegister) {
    Job.checkpoint();
    boolean safe = ((VrmOp) code.get(index).op()).isSafePoint();
    return entries.subList(searchFrom[index], entries.size()).stream()
        .takeWhile(entry -> safe && entry.first() <= index)
        .filter(entry -> entry.inRegister() == inRegister && index < entry.end())
        .mapToInt(Entry::number)
        .sorted()
        .distinct()
        .toArray();
  }
}
