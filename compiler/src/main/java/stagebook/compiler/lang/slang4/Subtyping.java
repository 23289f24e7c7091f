package stagebook.compiler.lang.slang4;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import stagebook.compiler.lang.slang4.typed.ClassType;
import stagebook.compiler.lang.slang4.typed.Type;
import stagebook.vm.base.Job;

/** Which types fit where others are wanted. */
public final class Subtyping {
  /**
   * For each type, those that it is being compared with. By identity, since types may be cyclic.
   */
  private final IdentityHashMap<Type, Set<Type>> assumed = new IdentityHashMap<>();

  private Subtyping() {}

  public static boolean fits(Type found, Type wanted) {
    return new Subtyping().check(found, wanted);
  }

  /** The type of two branches: one that the other fits, else their nearest common class. */
  static Optional<Type> join(Type first, Type second) {
    if (fits(second, first)) {
      return Optional.of(first);
    }
    if (fits(first, second)) {
      return Optional.of(second);
    }
    return first.unfolded() instanceof ClassType child
        ? child.parent().flatMap(parent -> join(parent, second))
        : Optional.empty();
  }

  @SuppressWarnings("ReferenceEquality") // Only a short cut, and equals would walk both types.
  private boolean check(Type found, Type wanted) {
    Job.checkpoint();
    Type sub = found.unfolded();
    Type sup = wanted.unfolded();
    if (sub == sup || !isNewPair(sub, sup)) {
      return true;
    }
    return switch (sub) {
      case Type.Basic basic -> basic == Type.Basic.NEVER;
      case ClassType child -> child.parent().filter(parent -> check(parent, sup)).isPresent();
      case Type.Ref(Type content) ->
          sup instanceof Type.Ref(Type other) && check(content, other) && check(other, content);
      case Type.Product(List<Type> parts) ->
          sup instanceof Type.Product(List<Type> others) && partByPart(parts, others);
      case Type.Sum(Type left, Type right) ->
          sup instanceof Type.Sum other && check(left, other.left()) && check(right, other.right());
      case Type.Labelled(List<String> labels, List<Type> parts) ->
          sup instanceof Type.Labelled other
              && labels.equals(other.labels())
              && partByPart(parts, other.parts());
      case Type.Arrow(List<Type> parameters, Type result) ->
          sup instanceof Type.Arrow other
              && partByPart(other.parameters(), parameters)
              && check(result, other.result());
      case Type.Alias alias -> throw new IllegalStateException(alias.name() + " is not unfolded");
    };
  }

  /** A pair that is met again fits. That is what ends the comparison of recursive types. */
  private boolean isNewPair(Type sub, Type sup) {
    return assumed
        .computeIfAbsent(sub, unused -> Collections.newSetFromMap(new IdentityHashMap<>(2)))
        .add(sup);
  }

  private boolean partByPart(List<Type> found, List<Type> wanted) {
    return found.size() == wanted.size()
        && IntStream.range(0, found.size()).allMatch(at -> check(found.get(at), wanted.get(at)));
  }
}
