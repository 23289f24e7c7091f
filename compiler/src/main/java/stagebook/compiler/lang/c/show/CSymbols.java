package stagebook.compiler.lang.c.show;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import stagebook.compiler.lang.c.CheckedC;
import stagebook.compiler.lang.c.Declaration;
import stagebook.compiler.lang.c.FunctionDef;
import stagebook.compiler.lang.c.Global;
import stagebook.compiler.lang.c.Symbol;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Mark;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Table;
import stagebook.vm.base.Span;
import stagebook.vm.code.Code;

/** Each name of a program, with its scope and its address or offset. */
public final class CSymbols {
  private static final List<Column> COLUMNS =
      List.of(
          Column.code("name"),
          Column.text("kind"),
          Column.code("type"),
          Column.text("scope"),
          Column.code("place"),
          Column.number("line"));

  private CSymbols() {}

  public static Table of(
      CheckedC program, Code code, BiFunction<Symbol, FunctionDef, String> placeOf) {
    Map<String, Integer> starts = new HashMap<>();
    for (int index = 0; index < code.size(); index++) {
      starts.putIfAbsent(code.get(index).origin().scope().function(), code.address(index));
    }
    List<Row> rows = new ArrayList<>();
    for (Global global : program.globals()) {
      rows.add(
          variable(
              global.symbol(),
              "global",
              placeOf.apply(global.symbol(), program.entry()),
              global.earlier()));
    }
    for (FunctionDef function : program.functions()) {
      boolean earlier = program.isEarlier(function);
      String start =
          starts.containsKey(function.name()) ? "code address " + starts.get(function.name()) : "";
      if (!function.name().equals(FunctionDef.CELL)) {
        rows.add(
            row(
                function.nameSpan(),
                earlier,
                function.name(),
                "function",
                (function.returns() + " " + function.heading()).strip(),
                "global",
                start));
      }
      for (Symbol symbol : program.variablesOf(function)) {
        rows.add(variable(symbol, function.name(), placeOf.apply(symbol, function), earlier));
      }
    }
    return new Table("Symbols", COLUMNS, rows);
  }

  private static Row variable(Symbol symbol, String scope, String place, boolean earlier) {
    Declaration declaration = symbol.declaration();
    return row(
        declaration.nameSpan(),
        earlier,
        symbol.name(),
        symbol.role().description(),
        declaration.type().declare(""),
        scope,
        place);
  }

  private static Row row(Span span, boolean earlier, String... texts) {
    String[] all = Arrays.copyOf(texts, texts.length + 1);
    all[texts.length] = Integer.toString(span.line());
    return Row.of(span, all).marked(earlier ? Mark.CARRIED : Mark.NONE);
  }
}
