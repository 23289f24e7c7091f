package stagebook.compiler.parts.schemes;

import java.util.ArrayList;
import java.util.List;

/**
 * One kind of node of an abstract tree, as a translation scheme names it: {@code Op(+, a, b)}.
 *
 * @param variants the operators or types that it comes in, each of which may have its own scheme
 * @param fields what follows the variant between the brackets
 */
public record NodeKind(String name, List<String> variants, List<Field> fields) {
  /** What a field holds. */
  public enum Sort {
    NUMBER,
    VARIABLE,
    CHILD
  }

  /** A field, under the name that help gives it. */
  public record Field(String name, Sort sort) {}

  /** In {@code fields}, a name after {@code #} is a number, and one after {@code $} a variable. */
  public static NodeKind of(String name, String variants, String fields) {
    return new NodeKind(
        name, words(variants), words(fields).stream().map(NodeKind::field).toList());
  }

  private static List<String> words(String text) {
    return text.isEmpty() ? List.of() : List.of(text.split(" ", -1));
  }

  private static Field field(String word) {
    return switch (word.charAt(0)) {
      case '#' -> new Field(word.substring(1), Sort.NUMBER);
      case '$' -> new Field(word.substring(1), Sort.VARIABLE);
      default -> new Field(word, Sort.CHILD);
    };
  }

  /** Whether its variants are operators, which no one scheme could serve. */
  boolean hasOperators() {
    return !variants.isEmpty() && !Character.isLetter(variants.getFirst().charAt(0));
  }

  /** Whether the variant says all there is to say, as in {@code Boolean(true)}. */
  boolean isLeaf() {
    return fields.stream().noneMatch(field -> field.sort() == Sort.CHILD);
  }

  /** The left side of a scheme for a variant, which may be empty. */
  public String head(String variant) {
    List<String> parts = new ArrayList<>(variant.isEmpty() ? List.of() : List.of(variant));
    if (variant.isEmpty() || !isLeaf()) {
      fields.forEach(field -> parts.add(field.name()));
    }
    return parts.isEmpty() ? name : name + "(" + String.join(", ", parts) + ")";
  }

  /** A left side to show in advice. */
  String sampleHead() {
    return head(hasOperators() ? variants.getFirst() : "");
  }
}
