package stagebook.vm.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import stagebook.vm.base.Words;
import stagebook.vm.code.Place;
import stagebook.vm.code.Role;
import stagebook.vm.code.Variable;

/** Names the words of a store that holds globals and frames, and follows its pointers. */
public final class StackPicture {
  /** How many elements of an array are shown when its area is too large to show whole. */
  private static final int FIRST_ELEMENTS = 10;

  private final IntFunction<Value> store;
  private final int top;
  private final int globalsEnd;
  private final List<Variable> globals;
  private final List<Activation> frames;
  private final NavigableMap<Integer, Owned> inFrames = new TreeMap<>();
  private RecentWrites stores = new RecentWrites();

  /** A variable, the address of its own word, and its frame unless it is global. */
  private record Owned(Variable variable, int address, Optional<Activation> frame) {
    int first() {
      return address - variable.elements();
    }

    String nameOf(int word) {
      return word == address ? variable.name() : variable.name() + "[" + (word - first()) + "]";
    }

    int pointersAt(int word) {
      return variable.pointers() - (word == address ? 0 : 1);
    }
  }

  /**
   * A picture of the words below {@code top}.
   *
   * @param globals those that lie in this store, by rising address
   * @param frames the newest ones, oldest first
   */
  public StackPicture(
      IntUnaryOperator store, int top, List<Variable> globals, List<Activation> frames) {
    this(top, globals, frames, address -> Value.of(store.applyAsInt(address)));
  }

  /** The same, for a store whose words tell by themselves what they are. */
  public StackPicture(
      int top, List<Variable> globals, List<Activation> frames, IntFunction<Value> store) {
    this.store = store;
    this.top = top;
    this.globals = globals;
    this.frames = frames;
    this.globalsEnd = globals.isEmpty() ? 0 : addressOf(globals.getLast(), 0) + 1;
    for (int at = 0; at < frames.size(); at++) {
      Activation frame = frames.get(at);
      for (Variable variable : frame.variables()) {
        int address = addressOf(variable, frame.base());
        if (address >= frame.low() && address < end(at)) {
          inFrames.put(address, new Owned(variable, address, Optional.of(frame)));
        }
      }
    }
  }

  /** A stack machine's own registers: its stack pointer, and the pointer to its newest frame. */
  public static Snapshot.Area pointers(int sp, String frameName, int frame) {
    return new Snapshot.Area(
        Snapshot.Kind.CONTROL,
        "registers",
        List.of(
            new Snapshot.Word("sp", "sp", Role.CONTROL, Value.reference(sp, "")),
            new Snapshot.Word(frameName, frameName, Role.CONTROL, Value.reference(frame, ""))),
        0);
  }

  /** Makes it show these elements of long arrays too. */
  public StackPicture showing(RecentWrites recent) {
    stores = recent;
    return this;
  }

  /** The globals, the words outside every frame, and the frames. */
  public List<Snapshot.Area> areas() {
    List<Snapshot.Area> areas = new ArrayList<>();
    if (globalsEnd > 0) {
      areas.add(
          area(Snapshot.Kind.VARIABLES, "globals", 0, 0, Math.min(globalsEnd, top), List.of()));
    }
    int framesBegin = frames.isEmpty() ? top : frames.getFirst().low();
    if (frames.isEmpty() || (frames.getFirst().depth() == 1 && framesBegin > globalsEnd)) {
      areas.add(area(Snapshot.Kind.STACK, "stack", 0, globalsEnd, framesBegin, List.of()));
    }
    for (int at = 0; at < frames.size(); at++) {
      Activation frame = frames.get(at);
      areas.add(
          area(
              Snapshot.Kind.FRAME,
              title(frame),
              frame.depth(),
              frame.low(),
              end(at),
              frame.links()));
    }
    return areas;
  }

  /** The variable or element at an address, such as {@code a[2]}, if there is one. */
  public Optional<String> nameAt(int address) {
    return owner(address).map(owned -> owned.nameOf(address)).filter(name -> !name.isEmpty());
  }

  private int end(int frame) {
    return frame + 1 < frames.size() ? frames.get(frame + 1).low() : top;
  }

  private Snapshot.Area area(
      Snapshot.Kind kind, String title, int depth, int low, int end, List<Activation.Link> links) {
    int size = Math.max(0, end - low);
    List<Snapshot.Word> words = new ArrayList<>();
    for (int address = end - 1; address >= low && words.size() < Snapshot.MAX_WORDS; address--) {
      Optional<Owned> owner = owner(address);
      if (size > Snapshot.MAX_WORDS && owner.isPresent() && address < owner.get().address()) {
        int lastOfFirst = owner.get().first() + FIRST_ELEMENTS - 1;
        address =
            stores.within(lastOfFirst, address + 1).max().orElse(Math.min(address, lastOfFirst));
      }
      words.add(owner.isPresent() ? named(address, owner.get()) : nameless(address, links));
    }
    return new Snapshot.Area(kind, title, depth, words.reversed(), size - words.size());
  }

  private Snapshot.Word named(int address, Owned owner) {
    Value value = store.apply(address);
    int number = value.number().intValue();
    return word(
        address,
        owner.nameOf(address),
        owner.variable().role(),
        owner.pointersAt(address) > 0 ? Value.reference(number, target(number)) : value);
  }

  private Snapshot.Word nameless(int address, List<Activation.Link> links) {
    for (Activation.Link link : links) {
      if (link.address() == address) {
        return word(address, "", link.role(), link.value());
      }
    }
    return word(address, "", Role.TEMPORARY, store.apply(address));
  }

  private static Snapshot.Word word(int address, String name, Role role, Value value) {
    return new Snapshot.Word(Integer.toString(address), name, role, value);
  }

  private String target(int address) {
    Optional<Owned> owner = owner(address);
    if (owner.isPresent()) {
      return owner.get().nameOf(address)
          + owner.get().frame().map(frame -> " in " + shortTitle(frame)).orElse("");
    }
    boolean older =
        !frames.isEmpty()
            && frames.getFirst().depth() > 1
            && address >= globalsEnd
            && address < frames.getFirst().low();
    return address == -1 ? "null" : older ? "a word of an older frame" : "no variable";
  }

  /** The function's name is enough, unless it has several frames. */
  private String shortTitle(Activation frame) {
    long namesakes =
        frames.stream().filter(other -> other.function().equals(frame.function())).count();
    return namesakes == 1 ? frame.function() : title(frame);
  }

  /** The call, with what its parameters hold now: {@code fac(3, &r)}. */
  private String title(Activation frame) {
    List<String> arguments = new ArrayList<>();
    for (Variable variable : frame.variables()) {
      int address = addressOf(variable, frame.base());
      if (variable.role() == Role.ARGUMENT && address >= 0 && address < top) {
        Value value = store.apply(address);
        Optional<String> pointee =
            variable.pointers() > 0 ? nameAt(value.number().intValue()) : Optional.empty();
        arguments.add(pointee.map(name -> "&" + name).orElse(value.text()));
      }
    }
    return frame.function() + "(" + Words.shorten(String.join(", ", arguments), 60) + ")";
  }

  private Optional<Owned> owner(int address) {
    Optional<Owned> above =
        address < globalsEnd && !globals.isEmpty()
            ? Optional.of(globalAtOrAbove(address))
            : Optional.ofNullable(inFrames.ceilingEntry(address)).map(Map.Entry::getValue);
    return above.filter(owned -> address >= owned.first() && address <= owned.address());
  }

  private Owned globalAtOrAbove(int address) {
    int low = 0;
    int high = globals.size() - 1;
    while (low < high) {
      int middle = (low + high) / 2;
      if (addressOf(globals.get(middle), 0) < address) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return new Owned(globals.get(low), addressOf(globals.get(low), 0), Optional.empty());
  }

  private static int addressOf(Variable variable, int base) {
    return switch (variable.place()) {
      case Place.Word word -> word.address();
      case Place.InFrame slot -> base + slot.offset();
      default -> -1;
    };
  }
}
