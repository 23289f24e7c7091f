package stagebook.compiler.grammar;

import java.util.Arrays;
import java.util.Optional;
import stagebook.vm.base.Words;

/**
 * What a line such as {@code %left + -} says of one of its tokens.
 *
 * @param level higher for a later line, which binds tighter
 */
public record Precedence(String token, int level, Associativity associativity) {
  /**
   * Stands for every token and rule that has no precedence of its own. In yacc these settle no
   * conflict; CUP ranks them below all the rest.
   */
  public static final String OTHERS = "%others";

  /** What happens when a rule and a token of one level meet. */
  public enum Associativity {
    LEFT,
    RIGHT,
    NONASSOC,
    /** Bison's {@code %precedence}, which leaves such a conflict unsettled. */
    PRECEDENCE;

    public String directive() {
      return "%" + Words.lower(this);
    }

    public static Optional<Associativity> of(String directive) {
      return Arrays.stream(values()).filter(each -> each.directive().equals(directive)).findFirst();
    }
  }
}
