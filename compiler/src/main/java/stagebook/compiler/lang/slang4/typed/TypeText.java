package stagebook.compiler.lang.slang4.typed;

import java.util.List;
import java.util.function.Function;
import stagebook.vm.base.Words;

/** Writes a type with as few brackets as its grammar needs. */
public final class TypeText {
  /** Types share their parts, so the text of one can be exponentially longer than the program. */
  static final int LONGEST = 400;

  // How tightly each form binds.
  private static final int ARROW = 0;
  private static final int SUM = 1;
  private static final int PRODUCT = 2;
  private static final int FACTOR = 3;

  private final StringBuilder text = new StringBuilder();

  private final int longest;
  private final Function<Type.Alias, String> names;

  private TypeText(int longest, Function<Type.Alias, String> names) {
    this.names = names;
    this.longest = longest;
  }

  static String of(Type type, int longest) {
    return of(type, longest, Type.Alias::name);
  }

  /**
   * The text, cut if it has more than {@code longest} characters, with these names for
   * abbreviations.
   */
  public static String of(Type type, int longest, Function<Type.Alias, String> names) {
    TypeText writer = new TypeText(longest, names);
    writer.write(type, ARROW);
    return Words.shorten(writer.text.toString(), longest);
  }

  private void write(Type type, int context) {
    if (text.length() > longest) {
      return;
    }
    boolean bracketed = tightness(type) < context;
    text.append(bracketed ? "(" : "");
    switch (type) {
      case Type.Basic basic -> text.append(Words.lower(basic));
      case Type.Alias alias -> text.append(names.apply(alias));
      case ClassType named -> text.append(named.name());
      case Type.Ref(Type content) -> {
        write(content, FACTOR);
        text.append(" ref");
      }
      case Type.Product(List<Type> parts) -> join(parts, " * ", FACTOR);
      case Type.Sum(Type left, Type right) -> {
        write(left, SUM);
        text.append(" + ");
        write(right, PRODUCT);
      }
      case Type.Labelled(List<String> labels, List<Type> parts) -> {
        for (int at = 0; at < parts.size(); at++) {
          text.append(at == 0 ? "{" : ", ").append(labels.get(at)).append(" : ");
          write(parts.get(at), ARROW);
        }
        text.append('}');
      }
      case Type.Arrow(List<Type> parameters, Type result) -> {
        boolean several = parameters.size() > 1;
        text.append(several ? "(" : "");
        join(parameters, ", ", several ? ARROW : SUM);
        text.append(several ? ") -> " : " -> ");
        write(result, ARROW);
      }
    }
    text.append(bracketed ? ")" : "");
  }

  private void join(List<Type> types, String separator, int context) {
    for (int at = 0; at < types.size(); at++) {
      text.append(at == 0 ? "" : separator);
      write(types.get(at), context);
    }
  }

  private static int tightness(Type type) {
    return switch (type) {
      case Type.Arrow arrow -> ARROW;
      case Type.Sum sum -> SUM;
      case Type.Product product -> PRODUCT;
      default -> FACTOR;
    };
  }
}
