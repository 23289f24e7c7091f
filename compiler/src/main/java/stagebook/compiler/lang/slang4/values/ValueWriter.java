package stagebook.compiler.lang.slang4.values;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import stagebook.compiler.lang.slang4.typed.Blueprint;
import stagebook.compiler.lang.slang4.typed.Type;
import stagebook.vm.base.Job;
import stagebook.vm.code.HeapImage;
import stagebook.vm.code.Tagged;

/**
 * Writes a value by its type: {@code (1, true)}, {@code inl(3)}, {@code {x = 1}}, {@code <fun>}.
 */
public final class ValueWriter {
  private sealed interface Piece {}

  private record Text(String text) implements Piece {}

  private record Typed(long word, Type type) implements Piece {}

  private final HeapImage image;
  private final boolean opening;
  private final BitSet opened = new BitSet();

  // A list may be far longer than Java's stack is deep.
  private final Deque<Piece> waiting = new ArrayDeque<>();

  private ValueWriter(HeapImage image, boolean opening) {
    this.image = image;
    this.opening = opening;
  }

  /**
   * A value as a program's result. After about {@code most} characters, "…" stands for the rest.
   */
  public static String result(HeapImage image, long word, Type type, int most) {
    return new ValueWriter(image, false).write(new Typed(word, type), most);
  }

  /**
   * The same, with the contents of refs and the fields of objects. A ref is opened only once, which
   * shows its sharing and ends any cycle.
   */
  public static String inFull(HeapImage image, long word, Type type, int most) {
    return new ValueWriter(image, true).write(new Typed(word, type), most);
  }

  static String plain(int number, Type type) {
    return type.unfolded() instanceof Type.Basic basic && basic != Type.Basic.INT
        ? basic == Type.Basic.BOOL ? Boolean.toString(number != 0) : "()"
        : Integer.toString(number);
  }

  private String write(Typed value, int most) {
    StringBuilder text = new StringBuilder();
    waiting.push(value);
    while (!waiting.isEmpty() && text.length() < most) {
      Job.checkpoint();
      switch (waiting.pop()) {
        case Text piece -> text.append(piece.text());
        case Typed inner -> pieces(inner).reversed().forEach(waiting::push);
      }
    }
    return waiting.isEmpty() ? text.toString() : text + "…";
  }

  private List<Piece> pieces(Typed value) {
    if (!Tagged.isPointer(value.word())) {
      return List.of(new Text(plain(Tagged.number(value.word()), value.type())));
    }
    StoredObject object = StoredObject.at(image, value.word());
    Type type = value.type();
    return switch (object.blueprint()) {
      case Blueprint.OfTuple tuple -> values("(", object, 0, type, false, ")");
      case Blueprint.OfRecord record -> values("{", object, 0, type, true, "}");
      case Blueprint.OfSum sum -> values(sum.title() + "(", object, 1, type, false, ")");
      case Blueprint.OfRef ref ->
          open(object) ? values("ref ", object, 0, type, false, "") : List.of(new Text("<ref>"));
      case Blueprint.OfInstance instance ->
          opening
              ? values(instance.title() + "(", object, 1, type, true, ")")
              : List.of(new Text("<object>"));
      case Blueprint.OfClosure closure -> List.of(new Text("<fun>"));
      case Blueprint.OfTable table -> List.of(new Text("<methods>"));
    };
  }

  private boolean open(StoredObject object) {
    boolean first = opening && !opened.get(object.address());
    opened.set(object.address());
    return first;
  }

  private static List<Piece> values(
      String start, StoredObject object, int first, Type type, boolean labelled, String end) {
    List<String> labels = labelled ? object.blueprint().fields() : List.of();
    List<Piece> pieces = new ArrayList<>(List.of(new Text(start)));
    for (int at = first; at < object.size(); at++) {
      pieces.add(new Text((at > first ? ", " : "") + (labelled ? labels.get(at) + " = " : "")));
      pieces.add(new Typed(object.value(at), object.typeOf(at, type)));
    }
    pieces.add(new Text(end));
    return pieces;
  }
}
