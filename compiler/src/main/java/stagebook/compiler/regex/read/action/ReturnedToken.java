package stagebook.compiler.regex.read.action;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import stagebook.compiler.regex.TokenAction;
import stagebook.vm.base.Words;

/**
 * The token that an expression after {@code return} stands for.
 *
 * @param source what decides it when the scanner runs, if {@code name} is only a guess
 */
record ReturnedToken(String name, Optional<String> source) {
  private static final int MAX_CALLS = 3;
  private static final Set<String> FIRST_CHARACTER =
      Set.of("yytext[0]", "*yytext", "*(yytext)", "YYText()[0]", "*YYText()");
  private static final Set<String> CASTS = Set.of("static_cast", "int", "char");

  /** A function of such a name wraps a token's kind, even if it is defined elsewhere. */
  private static final Pattern WRAPPER =
      Pattern.compile("(?i)(make|mk|new|create|emit|ret|return)?_?(tok|token|sym|symbol)(_type)?");

  static ReturnedToken of(Code expression, Declarations declared) {
    return of(expression, declared, 0);
  }

  private static ReturnedToken of(Code expression, Declarations declared, int calls) {
    Code value = bare(expression);
    if (value.find(0, "?") < value.size()) {
      return of(value.split("?").getLast().split(":").getLast(), declared, calls).decidedBy("?:");
    }
    if (FIRST_CHARACTER.contains(value.joined())) {
      return certain(TokenAction.FIRST_CHARACTER);
    }
    if (value.size() == 1 && declared.isVariable(value.text(0))) {
      return certain(value.text(0)).decidedBy(value.text(0));
    }
    if (value.size() <= 1 || value.joined().matches("-[0-9]++")) {
      return certain(value.joined());
    }
    if (value.isCall(0) && value.after(1) == value.size()) {
      return called(value, declared, calls);
    }
    return certain(value.joined()).decidedBy(value.joined());
  }

  /** The expression without brackets, casts, qualifiers, and assignments on the way. */
  private static Code bare(Code expression) {
    Code value = expression.withoutBrackets().split(",").getLast();
    if (value.find(0, "?") < value.size()) {
      return value;
    }
    value = value.split("=").getLast();
    if (value.text(0).equals("(") && isType(value.inside(0)) && value.after(0) < value.size()) {
      value = value.from(value.after(0));
    } else if (CASTS.contains(value.text(0))) {
      value = value.from(value.find(0, "("));
    } else if (value.text(0).equals("::")) {
      value = value.from(1);
    } else if (value.text(1).equals("::")) {
      value = value.from(2);
    }
    return value.size() == expression.size() ? value : bare(value);
  }

  private static boolean isType(Code code) {
    return code.tokens().stream().allMatch(token -> token.isName() || token.is("::"));
  }

  private static ReturnedToken called(Code call, Declarations declared, int calls) {
    String name = call.text(0);
    List<Code> arguments = call.inside(1).split(",");
    Optional<Macros.Definition> function = declared.function(name).filter(it -> calls < MAX_CALLS);
    List<ReturnedToken> results =
        function.stream()
            .flatMap(it -> returned(it.applied(arguments, call.get(0).span())).stream())
            .map(result -> of(result, declared, calls + 1))
            .distinct()
            .toList();
    List<ReturnedToken> constants = results.stream().filter(it -> it.source.isEmpty()).toList();
    if (!constants.isEmpty()) {
      return results.size() == 1 ? constants.getLast() : constants.getLast().decidedBy(name + "()");
    }
    Optional<String> argument = constantAmong(arguments);
    if (argument.isPresent() && WRAPPER.matcher(name).matches()) {
      return certain(argument.get());
    }
    // Bison writes such a function for each token.
    if (name.matches("make_[A-Z]\\w*+")) {
      return certain(name.substring("make_".length()));
    }
    return certain(argument.orElse(call.joined())).decidedBy(name + "()");
  }

  /** What a function's last {@code return}s give. A few are enough to show that they differ. */
  private static List<Code> returned(Code body) {
    List<Code> results = new ArrayList<>();
    for (int at = body.size() - 1; at >= 0 && results.size() < 8; at--) {
      if (body.text(at).equals("return")) {
        results.addFirst(body.part(at + 1, body.find(at, ";")));
      }
    }
    return results;
  }

  /** The first argument that looks like a token's kind. */
  static Optional<String> constantAmong(List<Code> arguments) {
    return arguments.stream()
        .map(ReturnedToken::bare)
        .filter(value -> value.size() == 1 && !value.has("NULL"))
        .filter(value -> value.get(0).isInCapitals() || value.text(0).matches("'.+|[A-Z]\\w*+"))
        .map(Code::joined)
        .findFirst();
  }

  private static ReturnedToken certain(String name) {
    return new ReturnedToken(Words.shorten(name, 40), Optional.empty());
  }

  private ReturnedToken decidedBy(String decider) {
    return new ReturnedToken(name, Optional.of(Words.shorten(decider, 30)));
  }
}
