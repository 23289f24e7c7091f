package stagebook.compiler.regex.read.ml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import stagebook.compiler.regex.read.ml.Binding.Fit;
import stagebook.compiler.regex.read.ml.Value.Int;
import stagebook.compiler.regex.read.ml.Value.Made;
import stagebook.compiler.regex.read.ml.Value.Only;
import stagebook.compiler.regex.read.ml.Value.Truth;
import stagebook.compiler.regex.read.ml.Value.Unknown;

/**
 * Follows code as far as its values are known. Where a condition is not, it follows both branches
 * and keeps what they agree on. A call of an entry point is noted, not followed.
 */
final class Evaluator {
  /** What stays the same for all the code of a file. */
  record Setting(Map<String, List<String>> parameters, boolean fsharp, Fuel fuel) {}

  private static final Set<String> READING_PLACE =
      Set.of(".lex_curr_pos", ".lex_start_pos", ".LexemeLength", ".BufferScanStart");

  private final Setting setting;
  private final Fuel fuel;
  private final Lexeme lexeme;
  private final Library library;
  private Effects effects;

  /** How many functions from elsewhere have been called. Any of them might raise an exception. */
  private int unknownCalls;

  Evaluator(Setting setting, Lexeme lexeme, Map<String, Integer> numbers, boolean inHeader) {
    this.setting = setting;
    this.fuel = setting.fuel();
    this.lexeme = lexeme;
    this.library = new Library(lexeme, fuel, this::apply, inHeader);
    this.effects = Effects.startingWith(numbers);
  }

  Effects effects() {
    return effects;
  }

  Value evaluate(Ml code, Scope scope) {
    fuel.enter();
    fuel.burn(effects.size());
    Value value =
        switch (code) {
          case Ml.Literal(Value constant) -> constant;
          case Ml.Name(String name) -> {
            Value found = lookUp(name, scope);
            yield found instanceof Value.Variable variable && !variable.isRef()
                ? read(variable)
                : found;
          }
          case Ml.Apply(Ml function, List<Ml> arguments) ->
              applyAll(evaluate(function, scope), arguments, scope);
          case Ml.Infix infix -> infix(infix, scope);
          case Ml.Tuple(List<Ml> parts) -> new Made(Made.TUPLE, evaluateAll(parts, scope));
          case Ml.Items(List<Ml> items) -> new Value.Table(evaluateAll(items, scope));
          case Ml.Block(List<Ml> statements) -> block(statements, scope);
          case Ml.Let let -> block(List.of(let), scope);
          case Ml.Function function -> new Value.Closure(function, scope);
          case Ml.If choice -> conditional(choice, scope);
          case Ml.Match(Ml subject, List<Ml.Case> cases) -> match(subject, cases, scope);
          case Ml.Try(Ml body, List<Ml.Case> handlers) -> attempt(body, handlers, scope);
          case Ml.Unread unread -> inAction(scope) ? doubt(Uncertainty.UNREAD) : Value.UNKNOWN;
        };
    fuel.leave();
    return value;
  }

  private List<Value> evaluateAll(List<Ml> parts, Scope scope) {
    return parts.stream().map(part -> evaluate(part, scope)).toList();
  }

  private Value lookUp(String name, Scope scope) {
    return scope.find(name, fuel).orElseGet(() -> Library.undefined(name, setting.fsharp()));
  }

  private Value block(List<Ml> statements, Scope outer) {
    Scope scope = outer;
    Value last = Only.UNIT;
    for (Ml statement : statements) {
      last = evaluate(statement instanceof Ml.Let let ? let.value() : statement, scope);
      if (last.equals(Only.RAISED)) {
        break;
      }
      if (statement instanceof Ml.Let let) {
        scope = bind(let.pattern(), let.mutable() ? Value.UNKNOWN : last, scope);
        last = Only.UNIT;
      }
    }
    return last;
  }

  Scope bind(Ml pattern, Value value, Scope scope) {
    Binding binding = new Binding(scope, lexeme, fuel);
    binding.match(pattern, value);
    return binding.scope();
  }

  private Value applyAll(Value function, List<Ml> arguments, Scope scope) {
    Value value = function;
    for (Ml argument : arguments) {
      value = apply(value, evaluate(argument, scope));
    }
    return value;
  }

  private Value apply(Value function, Value argument) {
    if (function.equals(Only.RAISED) || argument.equals(Only.RAISED)) {
      return Only.RAISED;
    }
    return switch (function) {
      case Value.Closure closure -> cases(argument, closure.function().cases(), closure.scope());
      case Value.Entry entry ->
          argument.equals(Only.LEXBUF)
                  && entry.arguments().size() >= parameters(entry.name()).size()
              ? call(entry)
              : new Value.Entry(entry.name(), plus(entry.arguments(), argument));
      case Made(String constructor, List<Value> parts) ->
          // With lexbuf alone, it is an entry point of F#'s that a slide has left out.
          argument.equals(Only.LEXBUF) && setting.fsharp() && constructor.matches(".*[a-z].*")
              ? callUnknown(constructor, plus(parts, argument))
              : library
                  .call(constructor, plus(parts, argument))
                  .orElseGet(() -> new Made(constructor, plus(parts, argument)));
      case Unknown other when argument instanceof Value.Variable variable ->
          applyToVariable(other, variable);
      case Unknown other -> callLibrary(other.function(), plus(other.arguments(), argument));
      case Value.Guess(Value taken) -> guess(apply(taken, argument));
      // A method, such as ToLower, had its value before its brackets.
      default -> argument.equals(Only.UNIT) ? function : Value.UNKNOWN;
    };
  }

  private Value applyToVariable(Unknown function, Value.Variable variable) {
    return switch (function.function()) {
      case "!" -> read(variable);
      case "incr" -> assign(variable, arithmetic(read(variable), "+", new Int(1)));
      case "decr" -> assign(variable, arithmetic(read(variable), "-", new Int(1)));
      default -> {
        assign(variable, Value.UNKNOWN);
        yield callUnknown(function.function(), plus(function.arguments(), variable));
      }
    };
  }

  private List<String> parameters(String entry) {
    return setting.parameters().getOrDefault(entry, List.of());
  }

  private Value call(Value.Entry entry) {
    List<String> names = parameters(entry.name());
    Map<String, Integer> numbers = new HashMap<>();
    for (int at = 0; at < names.size(); at++) {
      if (entry.arguments().get(at) instanceof Int(int number)) {
        numbers.put(names.get(at), number);
      }
    }
    effects = effects.calling(entry.name(), numbers);
    return new Value.Returned(entry.name());
  }

  private Value callLibrary(String name, List<Value> arguments) {
    Optional<Value> known = library.call(name, arguments);
    if (known.isEmpty()) {
      return callUnknown(name, arguments);
    }
    // Its earlier arguments were counted as calls, because more might not have come.
    unknownCalls -= arguments.size() - 1;
    return known.get();
  }

  private Value callUnknown(String name, List<Value> arguments) {
    unknownCalls++;
    if (arguments.getLast() instanceof Value.Entry || callsEntry(arguments.getLast())) {
      return doubt(Uncertainty.PASSED_ENTRY);
    }
    return new Unknown(name, arguments);
  }

  /** Only there can code call an entry point. */
  private boolean inAction(Scope scope) {
    return scope.find(ActionRunner.IN_ACTION, fuel).isPresent();
  }

  private boolean callsEntry(Value value) {
    if (!(value instanceof Value.Closure closure) || !inAction(closure.scope())) {
      return false;
    }
    int before = effects.calls().size();
    apply(closure, Only.LEXBUF);
    return effects.calls().size() > before;
  }

  private Value infix(Ml.Infix infix, Scope scope) {
    String sign = infix.sign();
    if (sign.equals("<-")) {
      return store(infix.left(), evaluate(infix.right(), scope), scope);
    }
    if (sign.equals("&&") || sign.equals("||")) {
      Ml decided = new Ml.Literal(new Truth(sign.equals("||")));
      return conditional(
          sign.equals("&&")
              ? new Ml.If(infix.left(), infix.right(), decided)
              : new Ml.If(infix.left(), decided, infix.right()),
          scope);
    }
    Value left = evaluate(infix.left(), scope);
    if (sign.equals(":")) {
      return left;
    }
    Value right = evaluate(infix.right(), scope);
    return switch (sign) {
      case "|>" -> apply(right, left);
      case "<|", "@@", "$" -> apply(left, right);
      case "::" -> Made.of(Made.TUPLE, left, right);
      case ":=" -> assign(left, right);
      case "=", "==" -> truth(lexeme.equal(left, right));
      case "<>", "!=" -> truth(lexeme.equal(left, right).map(equal -> !equal));
      default -> arithmetic(left, sign, right);
    };
  }

  private static Value truth(Optional<Boolean> known) {
    return known.<Value>map(Truth::new).orElse(Value.UNKNOWN);
  }

  private static Value arithmetic(Value left, String sign, Value right) {
    if (!(left instanceof Int(int a) && right instanceof Int(int b))) {
      return Value.UNKNOWN;
    }
    return switch (sign) {
      case "+" -> new Int(a + b);
      case "-" -> new Int(a - b);
      case "<" -> new Truth(a < b);
      case "<=" -> new Truth(a <= b);
      case ">" -> new Truth(a > b);
      case ">=" -> new Truth(a >= b);
      default -> Value.UNKNOWN;
    };
  }

  /** {@code place <- value}. */
  private Value store(Ml place, Value value, Scope scope) {
    return switch (place) {
      case Ml.Name(String name) -> assign(lookUp(name, scope), value);
      case Ml.Apply(Ml.Name(String member), List<Ml> of) when READING_PLACE.contains(member) -> {
        doubt(Uncertainty.MOVES);
        yield Only.UNIT;
      }
      case Ml.Apply(Ml.Name(String member), List<Ml> of) when member.equals("!") ->
          assign(evaluate(of.getFirst(), scope), value);
      case Ml.Apply(Ml.Name(String member), List<Ml> of) when member.equals(".Item") ->
          apply(applyAll(new Unknown("add", List.of()), of, scope), value);
      default -> Only.UNIT;
    };
  }

  private Value read(Value.Variable variable) {
    Integer number = effects.numbers().get(variable.name());
    return number == null ? Value.UNKNOWN : new Int(number);
  }

  private Value assign(Value place, Value value) {
    if (place instanceof Value.Variable variable) {
      effects = effects.setting(variable.name(), value);
    }
    return Only.UNIT;
  }

  private Value conditional(Ml.If choice, Scope scope) {
    if (evaluate(choice.condition(), scope) instanceof Truth(boolean holds)) {
      return evaluate(holds ? choice.yes() : choice.no(), scope);
    }
    return anyOf(List.of(() -> evaluate(choice.yes(), scope), () -> evaluate(choice.no(), scope)));
  }

  private Value match(Ml subject, List<Ml.Case> cases, Scope scope) {
    Value value = evaluate(subject, scope);
    if (!value.equals(Only.RAISED)) {
      return cases(value, cases, scope);
    }
    List<Ml.Case> handlers = cases.stream().filter(Evaluator::isHandler).toList();
    return cases(Value.UNKNOWN, handlers, scope);
  }

  /** {@code | exception Not_found -> …} among the cases of a match. */
  private static boolean isHandler(Ml.Case one) {
    return one.patterns().getFirst() instanceof Ml.Apply pattern
        && pattern.function().equals(new Ml.Name("exception"));
  }

  private Value cases(Value value, List<Ml.Case> cases, Scope scope) {
    List<Supplier<Value>> possible = new ArrayList<>();
    for (Ml.Case one : cases) {
      Binding binding = new Binding(scope, lexeme, fuel);
      Fit fit = Fit.NO;
      for (Ml pattern : one.patterns()) {
        fit = fit.or(binding.match(pattern, value));
      }
      if (fit != Fit.NO) {
        Value guard = evaluate(one.guard(), binding.scope());
        fit = fit.and(Fit.of(lexeme.equal(guard, new Truth(true))));
      }
      if (fit != Fit.NO) {
        possible.add(() -> evaluate(one.body(), binding.scope()));
      }
      if (fit == Fit.YES) {
        break;
      }
    }
    return possible.isEmpty() ? Only.RAISED : anyOf(possible);
  }

  private Value attempt(Ml body, List<Ml.Case> handlers, Scope scope) {
    Effects before = effects;
    int callsBefore = unknownCalls;
    Value value = evaluate(body, scope);
    if (value.equals(Only.RAISED)) {
      return cases(Value.UNKNOWN, handlers, scope);
    }
    Effects after = effects;
    if (unknownCalls <= callsBefore && !(value instanceof Unknown)) {
      return value;
    }
    effects = before;
    return anyOf(
        List.of(
            () -> {
              effects = after;
              return value;
            },
            () -> cases(Value.UNKNOWN, handlers, scope)));
  }

  /** Follows each branch from the same start. One that ends in an error is only a check. */
  private Value anyOf(List<Supplier<Value>> branches) {
    Effects before = effects;
    Value value = branches.getFirst().get();
    for (Supplier<Value> branch : branches.subList(1, branches.size())) {
      Effects sofar = effects;
      effects = before;
      Value other = branch.get();
      if (Result.of(value).isError()) {
        effects = Result.of(other).isError() ? effects : effects.checking();
        value = other;
      } else if (Result.of(other).isError()) {
        effects = sofar.checking();
      } else if (likelihood(other) > likelihood(value)) {
        effects = effects.or(sofar);
        value = either(other, value);
      } else {
        effects = sofar.or(effects);
        value = either(value, other);
      }
    }
    return value;
  }

  /** The best guess is a token; and for any other text than a keyword, one with a value. */
  private int likelihood(Value value) {
    if (value instanceof Value.Guess(Value taken)) {
      return likelihood(taken);
    }
    if (!Result.of(value).isToken()) {
      return 0;
    }
    return value instanceof Made made && !lexeme.isKeyword() ? 1 + made.parts().size() : 1;
  }

  private static Value either(Value first, Value second) {
    if (Value.isPlain(first) && first.equals(second)) {
      return first;
    }
    Result one = Result.of(first);
    Result other = Result.of(second);
    if (Stream.of(one, other).noneMatch(it -> it.isToken() || !it.handedOn().isEmpty())) {
      return Value.UNKNOWN;
    }
    if (one.equals(other)) {
      return first;
    }
    return guess(one.token().equals(Result.UNNAMED) ? second : first);
  }

  private static Value guess(Value value) {
    return value instanceof Value.Guess ? value : new Value.Guess(value);
  }

  private Value doubt(Uncertainty reason) {
    effects = effects.doubting(reason);
    return Value.UNKNOWN;
  }

  private List<Value> plus(List<Value> values, Value last) {
    fuel.burn(values.size());
    return Stream.concat(values.stream(), Stream.of(last)).toList();
  }
}
