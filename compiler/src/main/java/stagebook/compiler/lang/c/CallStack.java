package stagebook.compiler.lang.c;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import stagebook.vm.code.Place;
import stagebook.vm.code.Variable;
import stagebook.vm.machines.mcvm.Mcvm;
import stagebook.vm.run.Activation;
import stagebook.vm.run.RecentWrites;
import stagebook.vm.run.Snapshot;
import stagebook.vm.run.StackPicture;
import stagebook.vm.run.WordStore;

/** The interpreter's store: the globals from address 0, and above them a frame for each call. */
final class CallStack {
  private final List<Variable> globals;
  private final List<Symbol> live = new ArrayList<>();
  private final List<Call> calls = new ArrayList<>();
  private final RecentWrites stores = new RecentWrites();
  private final int size;
  private int[] words = WordStore.empty();
  private int base;
  private int top;

  /** An active call, whose variables are those from {@code firstLive} up to the next call's. */
  private record Call(String function, int base, int firstLive) {}

  CallStack(CheckedC program) {
    globals = program.globalVariables();
    size = program.dialect().hasAddresses() ? WordStore.SIZE : Mcvm.MAX_STACK;
    top = program.globalWords();
    words = WordStore.stacking(words, top - 1, size);
    for (Global global : program.globals()) {
      for (int address = global.symbol().first(); address < global.symbol().end(); address++) {
        words[address] = global.start(address);
      }
    }
  }

  int addressOf(Symbol symbol) {
    return symbol.isGlobal() ? symbol.offset() : base + symbol.offset();
  }

  int read(int address) {
    words = WordStore.reaching(words, address);
    return words[address];
  }

  void write(int address, int value) {
    words = WordStore.reaching(words, address);
    words[address] = value;
  }

  /** Makes snapshots show the word at an address, even in a long array. */
  void show(int address) {
    stores.add(address);
  }

  /** Makes room for a parameter or local, with any elements all 0. */
  void declare(Symbol symbol, int value) {
    words = WordStore.stacking(words, (long) base + symbol.offset(), size);
    top = base + symbol.end();
    Arrays.fill(words, base + symbol.first(), top, 0);
    words[top - 1] = symbol.isArray() ? base + symbol.first() : value;
    live.add(symbol);
  }

  /** How many parameters and locals exist, in all frames together. */
  int mark() {
    return live.size();
  }

  /** Ends the variables that were declared since {@link #mark} gave {@code mark}. */
  void release(int mark) {
    while (live.size() > mark) {
      top = base + live.removeLast().first();
    }
  }

  void enter(String function) {
    base = top;
    calls.add(new Call(function, base, live.size()));
  }

  void leave() {
    release(calls.removeLast().firstLive());
    base = calls.isEmpty() ? 0 : calls.getLast().base();
  }

  Snapshot snapshot() {
    return new Snapshot(
        picture().areas().stream().filter(area -> area.kind() != Snapshot.Kind.STACK).toList());
  }

  private StackPicture picture() {
    List<Activation> frames = new ArrayList<>();
    for (int at = Math.max(0, calls.size() - Snapshot.MAX_FRAMES); at < calls.size(); at++) {
      Call call = calls.get(at);
      int end = at + 1 < calls.size() ? calls.get(at + 1).firstLive() : live.size();
      List<Variable> variables =
          live.subList(call.firstLive(), end).stream()
              .map(symbol -> symbol.at(new Place.InFrame(symbol.offset())))
              .toList();
      frames.add(
          new Activation(call.function(), at + 1, call.base(), call.base(), variables, List.of()));
    }
    return new StackPicture(address -> words[address], top, globals, frames).showing(stores);
  }
}
