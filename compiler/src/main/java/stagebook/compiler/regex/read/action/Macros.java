package stagebook.compiler.regex.read.action;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** The macros that a file defines. One without parameters may name a token, and then stays. */
final class Macros {
  /** An action that grows beyond so many tokens is not followed. */
  static final int MAX_TOKENS = 5_000;

  private static final Set<String> BEFORE_STATEMENT = Set.of("", ";", "{", "}", ")", "else", ":");

  /** A macro or a function. */
  record Definition(Optional<List<String>> parameters, Code body) {
    /** The body with the arguments in place of the parameters, as if it stood at {@code use}. */
    Code applied(List<Code> arguments, Span use) {
      List<String> names = parameters.orElse(List.of());
      List<CToken> result = new ArrayList<>();
      for (int at = 0; at < body.size() && result.size() <= MAX_TOKENS; at++) {
        int index = names.indexOf(body.text(at).equals("__VA_ARGS__") ? "..." : body.text(at));
        List<CToken> piece =
            index < 0 || index >= arguments.size()
                ? List.of(new CToken(body.text(at), use))
                : arguments.get(index).tokens();
        if (body.text(at - 1).equals("##") && !result.isEmpty() && !piece.isEmpty()) {
          String pasted = result.removeLast().text() + piece.getFirst().text();
          result.add(new CToken(Words.shorten(pasted, 200), use));
          result.addAll(piece.subList(1, piece.size()));
        } else if (body.text(at - 1).equals("#")) {
          result.add(new CToken("\"\"", use));
        } else if (!body.text(at).equals("#") && !body.text(at).equals("##")) {
          result.addAll(piece);
        }
      }
      return new Code(result);
    }
  }

  /** A name has several if the preprocessor chooses between them. */
  private final Map<String, List<Definition>> definitions = new HashMap<>();

  private int fuel;

  /** Takes note of what follows {@code #define}. */
  void define(Code line) {
    if (line.size() == 0 || LexCalls.isControl(line.text(0))) {
      return;
    }
    boolean takesArguments =
        line.text(1).equals("(") && line.get(0).span().end() == line.get(1).span().start();
    Definition definition =
        takesArguments
            ? new Definition(
                Optional.of(line.inside(1).split(",").stream().map(Code::joined).toList()),
                line.from(line.after(1)))
            : new Definition(Optional.empty(), line.from(1));
    definitions.computeIfAbsent(line.text(0), name -> new ArrayList<>()).add(definition);
  }

  Map<String, List<Definition>> definitions() {
    return definitions;
  }

  /** The code with its macros expanded, unless that is too long. */
  Optional<Code> expand(Code code) {
    fuel = MAX_TOKENS;
    List<CToken> result = new ArrayList<>();
    expand(code, new HashSet<>(), result);
    return fuel < 0 ? Optional.empty() : Optional.of(new Code(result));
  }

  private void expand(Code code, Set<String> active, List<CToken> result) {
    for (int at = 0; at < code.size() && --fuel >= 0; at++) {
      CToken name = code.get(at);
      List<Definition> known = definitions.getOrDefault(name.text(), List.of());
      boolean startsStatement =
          BEFORE_STATEMENT.contains(result.isEmpty() ? "" : result.getLast().text());
      boolean takesArguments = !known.isEmpty() && known.getLast().parameters().isPresent();
      if (known.isEmpty()
          || active.contains(name.text())
          || !(takesArguments ? code.isCall(at) : startsStatement)) {
        result.add(name);
        continue;
      }
      List<Code> arguments = takesArguments ? code.inside(at + 1).split(",") : List.of();
      at = takesArguments ? code.after(at + 1) - 1 : at;
      active.add(name.text());
      if (startsStatement && known.size() > 1) {
        // Which of several definitions holds is as open as which branch of an if is taken.
        for (int index = 0; index < known.size() && fuel >= 0; index++) {
          add(name, result, index < known.size() - 1 ? "if ( ) {" : "{");
          expand(known.get(index).applied(arguments, name.span()), active, result);
          add(name, result, index < known.size() - 1 ? "} else" : "}");
        }
      } else {
        expand(known.getLast().applied(arguments, name.span()), active, result);
      }
      active.remove(name.text());
    }
  }

  private void add(CToken place, List<CToken> result, String texts) {
    for (String text : Words.split(texts)) {
      fuel--;
      result.add(new CToken(text, place.span()));
    }
  }
}
