package stagebook.vm.machines.vrm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import stagebook.vm.code.Code;
import stagebook.vm.code.Role;
import stagebook.vm.code.Tagged;
import stagebook.vm.heap.HeapPicture;
import stagebook.vm.run.Snapshot;
import stagebook.vm.run.Snapshot.Area;
import stagebook.vm.run.Snapshot.Word;
import stagebook.vm.run.Value;

/** The heap's part in a snapshot: which words are shown as pointers, and what they lead to. */
final class VrmPointers {
  private final VrmObjects objects;
  private final HeapPicture picture;

  VrmPointers(Code code, VrmObjects objects) {
    this.objects = objects;
    this.picture = new HeapPicture(objects.heap, code);
  }

  /** Whether the collector would take a register of a call for a pointer. */
  boolean inRegister(VrmStack.Level level, int register) {
    return Arrays.binarySearch(objects.map.at(level.pc()).registers(), register) >= 0;
  }

  /** The same for a global, or a word of a call's frame. */
  boolean inMemory(VrmStack.Level level, int address) {
    return objects.isRoot(address)
        || Arrays.binarySearch(objects.map.at(level.pc()).words(), address - level.fp()) >= 0;
  }

  /** A word that should be a pointer. One that leads to no object is shown as a number. */
  Value value(int address) {
    long pointer = Tagged.word(Tagged.HP, address);
    return objects.heap.isObject(pointer) ? picture.value(pointer) : Value.of(address);
  }

  /** The machine's areas, with any fields that wait for their object, and then the objects. */
  List<Area> after(List<Area> areas) {
    List<Word> fields = new ArrayList<>();
    for (int at = 0; at < Math.min(objects.waiting(), Snapshot.MAX_WORDS); at++) {
      fields.add(
          new Word(
              "field " + (at + 1), "", Role.TEMPORARY, picture.value(objects.waitingField(at))));
    }
    List<Area> all = new ArrayList<>(areas);
    if (!fields.isEmpty()) {
      all.add(
          1,
          new Area(
              Snapshot.Kind.REGISTERS, "next object", fields, objects.waiting() - fields.size()));
    }
    return picture.withObjects(all);
  }
}
