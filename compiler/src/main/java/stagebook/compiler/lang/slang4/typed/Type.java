package stagebook.compiler.lang.slang4.typed;

import java.util.List;
import java.util.stream.Stream;

/** A type. Compare two with {@code Subtyping}, since different ones may unfold alike. */
public sealed interface Type
    permits Type.Basic,
        Type.Ref,
        Type.Product,
        Type.Sum,
        Type.Labelled,
        Type.Arrow,
        Type.Alias,
        ClassType {
  /** The types whose values are plain words. */
  enum Basic implements Type {
    INT,
    BOOL,
    UNIT,
    /** The type of {@code raise}, which has no values. */
    NEVER
  }

  record Ref(Type content) implements Type {}

  record Product(List<Type> parts) implements Type {}

  record Sum(Type left, Type right) implements Type {}

  /** A record's type. */
  record Labelled(List<String> labels, List<Type> parts) implements Type {}

  record Arrow(List<Type> parameters, Type result) implements Type {}

  /**
   * The name that a {@code type} item declares. It gets its definition later, which may hold it.
   */
  final class Alias implements Type {
    private final String name;
    private Type definition = Basic.NEVER;

    public Alias(String name) {
      this.name = name;
    }

    public String name() {
      return name;
    }

    public Type definition() {
      return definition;
    }

    public void define(Type meaning) {
      definition = meaning;
    }
  }

  /** This type, with no abbreviation at its top. */
  default Type unfolded() {
    Type type = this;
    while (type instanceof Alias alias) {
      type = alias.definition();
    }
    return type;
  }

  /** The types directly inside it. A class has none, since it goes by its name. */
  default List<Type> components() {
    return switch (this) {
      case Basic basic -> List.of();
      case ClassType named -> List.of();
      case Alias alias -> List.of(alias.definition());
      case Ref ref -> List.of(ref.content());
      case Product product -> product.parts();
      case Sum sum -> List.of(sum.left(), sum.right());
      case Labelled record -> record.parts();
      case Arrow arrow ->
          Stream.concat(arrow.parameters().stream(), Stream.of(arrow.result())).toList();
    };
  }

  /** Whether its values are heap pointers, at a level that has a heap. */
  default boolean isPointer() {
    return !(unfolded() instanceof Basic);
  }

  /** As a program would write it. A very long one is cut short. */
  default String text() {
    return TypeText.of(this, TypeText.LONGEST);
  }

  /** All of its text. That is safe only for a type that a program has written out. */
  default String fullText() {
    return TypeText.of(this, Integer.MAX_VALUE);
  }
}
