package stagebook.compiler.lang.slang4.values;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import stagebook.compiler.lang.slang4.typed.Blueprint;
import stagebook.compiler.lang.slang4.typed.ClassType;
import stagebook.compiler.lang.slang4.typed.Type;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;
import stagebook.vm.code.HeapImage;
import stagebook.vm.code.Tagged;

/** An object in an image. Its values are its fields less the code addresses, and count from 0. */
public record StoredObject(HeapImage image, int address) {
  public static StoredObject at(HeapImage image, long pointer) {
    return new StoredObject(image, Tagged.number(pointer));
  }

  /**
   * Follows each pointer from a word on, and goes into the objects for which {@code enter} holds.
   */
  public static void walk(HeapImage image, long start, Predicate<StoredObject> enter) {
    Deque<Long> waiting = new ArrayDeque<>(List.of(start));
    while (!waiting.isEmpty()) {
      Job.checkpoint();
      long word = waiting.pop();
      if (Tagged.isPointer(word) && enter.test(at(image, word))) {
        for (int field = 1; field < image.size(word); field++) {
          if (Tagged.isPointer(image.field(word, field))) {
            waiting.push(image.field(word, field));
          }
        }
      }
    }
  }

  public Blueprint blueprint() {
    return (Blueprint) image.layout(address);
  }

  public int size() {
    return image.size(address) - 1 - blueprint().code().size();
  }

  public long value(int index) {
    return image.field(address, 1 + blueprint().code().size() + index);
  }

  /** The type of one of its values, given that of the whole. */
  public Type typeOf(int index, Type whole) {
    List<Type> parts = whole.unfolded().components();
    return switch (blueprint()) {
      case Blueprint.OfSum sum -> index == 0 ? Type.Basic.INT : parts.get(sum.left() ? 0 : 1);
      case Blueprint.OfClosure closure -> closure.captures().get(index).type();
      case Blueprint.OfInstance(ClassType type, Span span) ->
          index == 0 ? type.table().type() : type.fields().get(index - 1).type();
      default -> parts.get(index);
    };
  }
}
