package stagebook.compiler.lang.slang4.driver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import stagebook.compiler.lang.slang4.typed.Blueprint;
import stagebook.compiler.lang.slang4.typed.ClassType;
import stagebook.compiler.lang.slang4.typed.Globals;
import stagebook.compiler.lang.slang4.typed.Symbol;
import stagebook.compiler.lang.slang4.typed.Term;
import stagebook.compiler.lang.slang4.typed.Type;
import stagebook.compiler.lang.slang4.typed.TypedItem;
import stagebook.compiler.lang.slang4.values.StoredObject;
import stagebook.vm.base.Span;
import stagebook.vm.code.HeapImage;
import stagebook.vm.code.Tagged;

/**
 * Writes code that makes remembered values again, with their sharing and their cycles. An object
 * that is pointed at twice gets a global. Every cycle passes through a ref, which is made empty and
 * assigned last.
 */
final class Rebuilder {
  private final HeapImage image;
  private final int[] pointersTo;
  private final Map<Integer, Symbol> holders = new HashMap<>();
  private final List<TypedItem> items = new ArrayList<>();
  private final Deque<Runnable> knots = new ArrayDeque<>();

  private Rebuilder(HeapImage image) {
    this.image = image;
    this.pointersTo = new int[image.words().length];
    for (long root : image.roots()) {
      StoredObject.walk(image, root, object -> ++pointersTo[object.address()] == 1);
    }
  }

  static List<TypedItem> items(Globals values) {
    Rebuilder rebuilder = new Rebuilder(values.image());
    for (int at = 0; at < values.symbols().size(); at++) {
      rebuilder.define(values.symbols().get(at), values.image().roots()[at]);
    }
    while (!rebuilder.knots.isEmpty()) {
      rebuilder.knots.remove().run();
    }
    return rebuilder.items;
  }

  private void define(Symbol global, long word) {
    Span span = global.span();
    Term value;
    if (Tagged.isPointer(word) && !holders.containsKey(Tagged.number(word))) {
      value = build(StoredObject.at(image, word), global, span);
    } else if (!Tagged.isPointer(word)
        && global.type().unfolded() instanceof Type.Ref(Type contents)) {
      // Slang.2 keeps only a ref's contents.
      value =
          new Term.Build(
              new Blueprint.OfRef(span), List.of(term(word, contents, span)), global.type(), span);
    } else {
      value = term(word, global.type(), span);
    }
    items.add(new TypedItem.Define(global, value, span));
  }

  private Term term(long word, Type type, Span span) {
    if (!Tagged.isPointer(word)) {
      return new Term.Constant(Tagged.number(word), type, span);
    }
    StoredObject object = StoredObject.at(image, word);
    if (object.blueprint() instanceof Blueprint.OfTable(ClassType named)) {
      return new Term.Variable(named.table(), span);
    }
    if (!holders.containsKey(object.address())) {
      if (pointersTo[object.address()] == 1 && !closesCycle(object)) {
        return fields(object, type, span);
      }
      define(new Symbol("shared", Symbol.Kind.GLOBAL, ownType(object, type), span), word);
    }
    return new Term.Variable(Objects.requireNonNull(holders.get(object.address())), span);
  }

  /** The code of an object that a global will hold. */
  private Term build(StoredObject object, Symbol holder, Span span) {
    Type type = holder.type();
    if (!closesCycle(object)) {
      Term value = fields(object, type, span);
      holders.put(object.address(), holder);
      return value;
    }
    holders.put(object.address(), holder);
    Type contents = object.typeOf(0, type);
    knots.add(
        () -> {
          Term value = term(object.value(0), contents, span);
          items.add(
              new TypedItem.Evaluate(
                  new Term.Assign(new Term.Variable(holder, span), value, span)));
        });
    return new Term.Build(
        object.blueprint(), List.of(new Term.Constant(0, contents, span)), type, span);
  }

  private Term fields(StoredObject object, Type type, Span span) {
    List<Term> values = new ArrayList<>();
    for (int at = 0; at < object.size(); at++) {
      values.add(term(object.value(at), object.typeOf(at, type), span));
    }
    return new Term.Build(object.blueprint(), values, type, span);
  }

  private static Type ownType(StoredObject object, Type seenAs) {
    return object.blueprint() instanceof Blueprint.OfInstance instance ? instance.type() : seenAs;
  }

  private boolean closesCycle(StoredObject object) {
    BitSet reached = new BitSet();
    if (object.blueprint() instanceof Blueprint.OfRef) {
      StoredObject.walk(
          image,
          object.value(0),
          other -> {
            boolean isNew = !reached.get(other.address());
            reached.set(other.address());
            return isNew;
          });
    }
    return reached.get(object.address());
  }
}
