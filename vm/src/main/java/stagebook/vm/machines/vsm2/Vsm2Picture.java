package stagebook.vm.machines.vsm2;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import stagebook.vm.code.Code;
import stagebook.vm.code.Role;
import stagebook.vm.code.Tagged;
import stagebook.vm.heap.Heap;
import stagebook.vm.heap.HeapPicture;
import stagebook.vm.run.Activation;
import stagebook.vm.run.Snapshot;
import stagebook.vm.run.StackPicture;
import stagebook.vm.run.Value;

/**
 * The machine's state as views draw it: its registers, its stack, and the objects nearest to that.
 */
final class Vsm2Picture {
  /** A handler's words, from the bottom up. */
  private static final List<String> HANDLER =
      List.of("outer handler", "handler's frame", "handler's code");

  private final Code code;
  private final Vsm2Stack stack;
  private final HeapPicture objects;
  private final List<Activation> frames;

  Vsm2Picture(Code code, Vsm2Stack stack, Heap heap, int pc) {
    this.code = code;
    this.stack = stack;
    this.objects = new HeapPicture(heap, code);
    this.frames = stack.frames(code, pc).activations();
  }

  Snapshot snapshot() {
    List<Snapshot.Area> areas = new ArrayList<>();
    areas.add(
        new Snapshot.Area(
            Snapshot.Kind.CONTROL,
            "registers",
            List.of(register("sp", stack.sp), register("fp", stack.fp), register("xp", stack.xp)),
            0));
    StackPicture picture =
        new StackPicture(stack.sp, code.assembly().globals(), frames, at -> value(stack.words[at]));
    Map<Integer, Integer> handlers = handlerWords();
    for (Snapshot.Area area : picture.areas()) {
      List<Snapshot.Word> words = area.words().stream().map(word -> told(word, handlers)).toList();
      areas.add(new Snapshot.Area(area.kind(), area.title(), area.depth(), words, area.omitted()));
    }
    return new Snapshot(objects.withObjects(areas, this::value));
  }

  private static Snapshot.Word register(String name, int address) {
    return new Snapshot.Word(name, name, Role.CONTROL, Value.reference(address, ""));
  }

  private Value value(long word) {
    return Tagged.tag(word) == Tagged.FP ? framePointer(Tagged.number(word)) : objects.value(word);
  }

  /** The fp of the start-up code is 0, but no frame lies there, so it points at nothing. */
  private Value framePointer(int address) {
    for (Activation frame : frames) {
      if (frame.base() == address) {
        return Value.reference(address, "the frame of " + frame.function());
      }
    }
    boolean older = !frames.isEmpty() && frames.getFirst().depth() > 1 && stack.hasFrameAt(address);
    return older ? Value.reference(address, "an older frame") : Value.of(address);
  }

  /** By address, which of its handler's words each word is, for the handlers that may be shown. */
  private Map<Integer, Integer> handlerWords() {
    boolean cut = !frames.isEmpty() && frames.getFirst().depth() > 1;
    int lowest = cut ? frames.getFirst().low() : 0;
    Map<Integer, Integer> words = new HashMap<>();
    for (int at = stack.xp; at >= lowest && stack.hasHandlerAt(at); at = stack.numberAt(at)) {
      if (words.containsKey(at) || words.size() > Snapshot.MAX_FRAMES * Snapshot.MAX_WORDS) {
        break;
      }
      for (int word = 0; word < HANDLER.size(); word++) {
        words.put(at + word, word);
      }
    }
    return words;
  }

  /** A word of the stack, with what only this machine knows of it. */
  private Snapshot.Word told(Snapshot.Word word, Map<Integer, Integer> handlers) {
    int address = Integer.parseInt(word.place());
    Integer part = handlers.get(address);
    if (part != null) {
      Value value = part == 0 ? outerHandler(stack.numberAt(address)) : value(stack.words[address]);
      return new Snapshot.Word(word.place(), HANDLER.get(part), Role.HANDLER, value);
    }
    boolean startUp =
        word.role() == Role.SAVED_FRAME_POINTER
            && frames.getFirst().depth() == 1
            && address == frames.getFirst().base();
    return startUp
        ? new Snapshot.Word(
            word.place(), word.name(), word.role(), Value.of(stack.numberAt(address)))
        : word;
  }

  private Value outerHandler(int address) {
    String function =
        stack.hasHandlerAt(address) ? objects.functionAt(stack.numberAt(address + 2)) : "";
    return Value.reference(
        address,
        address == Vsm2Stack.NO_HANDLER
            ? "none"
            : function.isEmpty() ? "a handler" : "the handler in " + function);
  }
}
