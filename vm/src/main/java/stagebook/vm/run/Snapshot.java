package stagebook.vm.run;

import java.util.List;
import java.util.Map;
import stagebook.vm.code.Role;

/**
 * The state of any engine at one moment, in terms that views can draw without knowing the engine.
 *
 * @param areas registers and globals first, then the stack or its frames from the bottom up, then
 *     any objects on the heap
 */
public record Snapshot(List<Area> areas) {
  /** An engine shows about this many words of one area at most, so that a snapshot stays cheap. */
  public static final int MAX_WORDS = 200;

  /** An engine shows at most this many frames, the newest ones. */
  public static final int MAX_FRAMES = 40;

  /** An engine shows at most this many heap objects, those nearest to the newest frame. */
  public static final int MAX_OBJECTS = 40;

  /** What a link calls a whole frame, on an engine whose frames have no addresses. */
  public static String placeOfCall(int depth) {
    return depth == 0 ? "top level" : "call " + depth;
  }

  /** How many heap objects it shows. */
  public long objects() {
    return areas.stream().filter(area -> area.kind() == Kind.OBJECT).count();
  }

  /** The kinds of storage that engines have. */
  public enum Kind {
    /** A machine's own registers, such as sp and fp. */
    CONTROL,
    /** General registers. */
    REGISTERS,
    /** Globals, or an environment. */
    VARIABLES,
    /** Stack words outside every frame. */
    STACK,
    /** One activation record. */
    FRAME,
    /** One object on a heap. */
    OBJECT
  }

  /**
   * A group of words.
   *
   * @param title for a frame, its call: {@code fac(3, &r)}
   * @param depth for a frame, how many calls are active up to and including it; else 0
   * @param omitted how many more words the area has than it shows
   */
  public record Area(Kind kind, String title, int depth, List<Word> words, int omitted) {
    public Area(Kind kind, String title, List<Word> words, int omitted) {
      this(kind, title, 0, words, omitted);
    }

    /** Variables that have names but no addresses. */
    public static Area named(String title, Map<String, ? extends Number> variables) {
      List<Word> words =
          variables.entrySet().stream()
              .limit(MAX_WORDS)
              .map(
                  each ->
                      new Word(
                          each.getKey(), each.getKey(), Role.GLOBAL, Value.of(each.getValue())))
              .toList();
      return new Area(Kind.VARIABLES, title, words, variables.size() - words.size());
    }
  }

  /**
   * One word.
   *
   * @param place its register, address or name; it stays the same from one step to the next
   * @param name what the program or its assembly calls it, or empty
   */
  public record Word(String place, String name, Role role, Value value) {}
}
