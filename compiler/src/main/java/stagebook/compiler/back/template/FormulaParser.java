package stagebook.compiler.back.template;

import java.math.BigInteger;
import java.util.List;
import stagebook.compiler.syntax.Parser;
import stagebook.compiler.syntax.Token;
import stagebook.vm.base.Numerals;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;
import stagebook.vm.run.Machine;

/**
 * Reads the formulas in rules and schemes. They have C's operators and precedence.
 *
 * @param <T> what a whole text stands for
 */
abstract class FormulaParser<T> extends Parser<T> {
  /** The loosest first. */
  private static final List<List<String>> LEVELS =
      List.of(
          List.of("||"),
          List.of("&&"),
          List.of("==", "===", "!=", "=!="),
          List.of("<", "<=", ">", ">="),
          List.of("+", "-"),
          List.of("*", "/", "%"));

  protected final Machine machine;

  FormulaParser(Machine machine, Source source) {
    super(TemplateLexer.tokens(source));
    this.machine = machine;
  }

  // formula ::= atom { OPERATOR atom }
  protected final Formula formula() {
    return formula(0);
  }

  private Formula formula(int level) {
    if (level == LEVELS.size()) {
      return atom();
    }
    Formula left = formula(level + 1);
    while (LEVELS.get(level).contains(peek().text())) {
      String operator = advance().text();
      Formula right = formula(level + 1);
      left = new Formula.Binary(operator, left, right, left.span().to(right.span()));
    }
    return left;
  }

  // atom ::= NUMBER | NAME | - atom | ! atom | ( formula ) | { formula } | abs(formula) |
  // size(NAME)
  protected final Formula atom() {
    Rule rule = enterNested("atom");
    Token first = peek();
    if (at(Token.Kind.NUMBER)) {
      return leave(rule, literal(advance().text(), first.span()));
    }
    if (at("-") || at("!")) {
      return leave(rule, prefixed(rule));
    }
    if (accept("(") || accept("{")) {
      Formula inner = formula();
      expectClosing(first.is("(") ? ")" : "}", first);
      return leave(rule, inner);
    }
    if (!at(Token.Kind.NAME)) {
      throw expected(
          "a number or a name", "an operand is a number, a name or a formula such as {a + b}");
    }
    advance();
    return leave(rule, at("(") ? call(rule) : new Formula.Name(first.text(), first.span()));
  }

  private Formula prefixed(Rule rule) {
    Token sign = advance();
    if (sign.is("-") && Arithmetic.of(machine) == Arithmetic.NATURALS) {
      throw Rejected.at(
          sign.span(),
          machine.name() + " has no negative numbers",
          "its values and its distances are natural numbers");
    }
    if (sign.is("-") && at(Token.Kind.NUMBER)) {
      return literal("-" + advance().text(), spanOf(rule));
    }
    Formula zero = new Formula.Literal(BigInteger.ZERO, sign.span());
    return new Formula.Binary(sign.is("-") ? "-" : "==", zero, atom(), spanOf(rule));
  }

  private Formula call(Rule rule) {
    String function = rule.first().text();
    if (!function.equals("abs") && !function.equals("size")) {
      throw Rejected.at(
          rule.first().span(),
          "there is no function " + Words.quote(function),
          "a formula may use abs(n), and in a scheme size(child)");
    }
    Token opening = advance();
    if (function.equals("size")) {
      String child =
          expectName("of a child", "size(body) is the number of instructions in the code of body")
              .text();
      expectClosing(")", opening);
      return new Formula.Size(child, spanOf(rule));
    }
    Formula operand = formula();
    expectClosing(")", opening);
    return new Formula.Absolute(operand, spanOf(rule));
  }

  private Formula literal(String digits, Span span) {
    BigInteger value = Numerals.parse(digits, span);
    if (!Arithmetic.of(machine).wrap(value).equals(value)) {
      throw Rejected.at(
          span,
          "this number does not fit in a 32-bit word",
          "a word holds -2147483648 to 2147483647");
    }
    return new Formula.Literal(value, span);
  }
}
