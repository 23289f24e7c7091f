package stagebook.compiler.shape;

import java.util.List;
import stagebook.vm.base.Span;

/** Proof trees, such as the typing derivations of a program's parts. */
public record Proof(String title, List<Claim> claims) implements Shape {
  /** One tree, and what it is about. */
  public record Claim(String title, Step root) {}

  /**
   * One use of a rule.
   *
   * @param rule its name; empty for a side condition, which stands under no line
   * @param legend what a short name in the conclusion stands for, or empty
   */
  public record Step(
      String rule, String conclusion, String legend, Span span, List<Step> premises) {}
}
