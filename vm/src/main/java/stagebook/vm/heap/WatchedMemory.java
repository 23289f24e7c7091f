package stagebook.vm.heap;

import java.util.function.Consumer;

/**
 * Tells a watcher of each {@link Action} just before it is done. All recording happens here, so the
 * collectors know nothing of it, and a run that nobody watches does not pay for it.
 */
final class WatchedMemory extends ObjectMemory {
  private final Consumer<Action> watcher;
  private int nextRoot;

  WatchedMemory(Memory words, Consumer<Action> watcher) {
    super(words);
    this.watcher = watcher;
  }

  /** The same roots, with each look at a pointer and each change told too. */
  @Override
  Roots showing(Roots roots) {
    return visit -> {
      nextRoot = 0;
      roots.updatePointers(
          word -> {
            watcher.accept(new Action.ReadRoot(nextRoot, word));
            long changed = visit.applyAsLong(word);
            if (changed != word) {
              watcher.accept(new Action.WriteRoot(nextRoot, changed));
            }
            nextRoot++;
            return changed;
          });
    };
  }

  @Override
  long read(int address) {
    long word = super.read(address);
    watcher.accept(new Action.Read(address, word));
    return word;
  }

  @Override
  void write(int address, long word) {
    if (word != super.read(address)) {
      watcher.accept(new Action.Write(address, word));
    }
    super.write(address, word);
  }

  @Override
  void mark(int object) {
    watcher.accept(new Action.Mark(object, size(object)));
    super.mark(object);
  }

  @Override
  void unmark(int object) {
    watcher.accept(new Action.Unmark(object, size(object)));
    super.unmark(object);
  }

  @Override
  void setCount(int object, int count) {
    watcher.accept(new Action.SetCount(object, count));
    super.setCount(object, count);
  }

  @Override
  void move(int object, int copy) {
    watcher.accept(new Action.Move(object, size(object), copy));
    super.move(object, copy);
  }

  @Override
  void free(int object) {
    watcher.accept(new Action.Free(object, size(object)));
    super.free(object);
  }

  @Override
  void abandon(int start, int end) {
    watcher.accept(new Action.Abandon(start, end));
    super.abandon(start, end);
  }
}
