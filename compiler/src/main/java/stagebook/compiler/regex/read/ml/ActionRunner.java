package stagebook.compiler.regex.read.ml;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Tries a file's actions under suppositions: that the text is this keyword, or the depth that. */
final class ActionRunner {
  /** No code can spell this name. It is in sight only where the entry points are. */
  static final String IN_ACTION = " action";

  private final MlFile file;
  private final Evaluator.Setting setting;
  private final Header header;
  private final List<Ml.Block> code;
  private final Scope shared;

  ActionRunner(MlFile file) {
    this.file = file;
    setting = new Evaluator.Setting(file.entries(), file.host().isFsharp(), new Fuel());
    header =
        new Header(
            file.header().map(span -> MlParser.statements(span, file.host())).orElse(List.of()),
            setting);
    code =
        file.actions().stream()
            .map(action -> new Ml.Block(MlParser.statements(action.code(), file.host())))
            .toList();
    Scope scope = header.scope().with("lexbuf", Value.Only.LEXBUF);
    for (String entry : file.entries().keySet()) {
      scope = scope.with(entry, new Value.Entry(entry, List.of()));
    }
    shared = scope.with(IN_ACTION, Value.UNKNOWN);
  }

  Map<String, Integer> counters() {
    return header.counters();
  }

  Outcome run(int rule, Map<String, Integer> numbers) {
    return run(rule, new Lexeme(Optional.empty()), numbers);
  }

  /** {@code numbers} are the supposed values of parameters and of the header's variables. */
  Outcome run(int rule, Lexeme lexeme, Map<String, Integer> numbers) {
    MlFile.Action action = file.actions().get(rule);
    Evaluator evaluator = new Evaluator(setting, lexeme, numbers, false);
    setting.fuel().startAction();
    try {
      Scope scope = shared;
      for (String name : file.entries().getOrDefault(action.entry(), List.of())) {
        setting.fuel().burn(1);
        Integer number = numbers.get(name);
        scope = scope.with(name, number == null ? Value.UNKNOWN : new Value.Int(number));
      }
      for (String name : action.parts()) {
        boolean isWhole = action.whole().equals(Optional.of(name));
        scope = scope.with(name, isWhole ? Value.Only.LEXEME : Value.UNKNOWN);
      }
      Value value = evaluator.evaluate(code.get(rule), scope);
      return Outcome.of(value, evaluator.effects());
    } catch (Fuel.Spent spent) {
      return Outcome.of(Value.UNKNOWN, evaluator.effects().doubting(Uncertainty.TOO_LONG));
    }
  }
}
