package stagebook.compiler.parts.schemes;

import java.util.List;
import stagebook.vm.base.Span;
import stagebook.vm.code.Operand;

/**
 * One node of a program, as a translation scheme sees it.
 *
 * @param variant its operator or type, or empty
 * @param parts one for each field of its {@link NodeKind}
 */
public record Construct(String kind, String variant, Span span, List<Part> parts) {
  /** What stands in a field. */
  public sealed interface Part {}

  /** A number, or a variable as the machine's instructions name it. */
  public record Leaf(Operand operand) implements Part {}

  /** A subtree. Each call of {@code translation} emits its code. */
  public record Child(Runnable translation) implements Part {}

  public static Construct of(String kind, String variant, Span span, Part... parts) {
    return new Construct(kind, variant, span, List.of(parts));
  }
}
