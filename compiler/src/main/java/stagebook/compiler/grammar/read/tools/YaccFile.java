package stagebook.compiler.grammar.read.tools;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import stagebook.compiler.grammar.Precedence.Associativity;
import stagebook.vm.base.Span;

/**
 * What a file of the yacc family says about its grammar, as written. {@link YaccParser} or {@link
 * CupParser} fills it.
 */
final class YaccFile {
  /** A symbol in a rule, or in Menhir a rule applied to arguments: {@code list(stmt)}. */
  record Use(Lexeme name, List<Use> arguments) {
    static Use of(Lexeme name) {
      return new Use(name, List.of());
    }

    String spelling() {
      return arguments.isEmpty()
          ? name.text()
          : arguments.stream()
              .map(Use::spelling)
              .collect(Collectors.joining(",", name.text() + "(", ")"));
    }
  }

  record Alternative(List<Use> uses, Optional<Lexeme> prec, Span span) {
    /** If it has no symbols, it stands at {@code opening}, the sign before it. */
    static Alternative of(List<Use> uses, Optional<Lexeme> prec, Span opening) {
      Span span =
          uses.isEmpty() ? opening : uses.getFirst().name().span().to(uses.getLast().name().span());
      return new Alternative(uses, prec, span);
    }

    /** The only alternative of the rule that stands for an action in the middle of another. */
    static Alternative empty(Lexeme action) {
      return of(List.of(), Optional.empty(), action.span());
    }
  }

  /** A head with some of its alternatives. Menhir copies an inline rule into each place of use. */
  record Definition(
      Lexeme head, List<String> parameters, boolean inline, List<Alternative> alternatives) {}

  record Level(Associativity associativity, List<Lexeme> tokens) {}

  final List<Definition> definitions = new ArrayList<>();
  final List<Level> levels = new ArrayList<>();
  final List<Lexeme> starts = new ArrayList<>();
  final Set<String> tokens = new HashSet<>(List.of("error", "YYEOF", "YYerror", "YYUNDEF"));

  /** From a quoted string to the token that it is another spelling of. */
  final Map<String, String> aliases = new LinkedHashMap<>();

  /** The hint for a name that is neither a token nor a rule. */
  final String howToDeclare;

  boolean defaultPrecedence = true;

  YaccFile(String howToDeclare) {
    this.howToDeclare = howToDeclare;
  }
}
