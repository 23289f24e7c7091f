package stagebook.compiler.grammar;

import java.util.List;
import java.util.Optional;
import stagebook.vm.base.Span;

/**
 * One rule with one alternative: {@code E → E + T}.
 *
 * @param number its place in the grammar, from 1
 * @param precedence that of its {@code %prec} token, or else of its last terminal
 * @param endsInput whether it was written with a closing {@code $}, which is not part of the body
 */
public record Production(
    int number,
    Symbol head,
    List<Symbol> body,
    Optional<Precedence> precedence,
    boolean endsInput,
    Span span) {

  @Override
  public String toString() {
    return head + " → " + Symbol.spell(body);
  }
}
