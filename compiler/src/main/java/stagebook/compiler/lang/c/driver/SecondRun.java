package stagebook.compiler.lang.c.driver;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import stagebook.compiler.lang.c.Global;
import stagebook.compiler.lang.c.Symbol;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Span;

/** Warns when the silent run of a cell, at the notebook's addresses, is not like the first. */
final class SecondRun {
  private SecondRun() {}

  static Diagnostic stopped(Diagnostic why) {
    return warning(
        why.span(),
        "the values of this cell's globals were not kept",
        "that run stopped: " + why.message());
  }

  /** Finds a word that differs by more than the move of a global, or of the stack, explains. */
  static Optional<Diagnostic> astray(ReadBack first, ReadBack second) {
    Set<Integer> moves = new HashSet<>(List.of(0, second.stackStart() - first.stackStart()));
    first.declaredHere().forEach(global -> moves.add(move(global.symbol(), second)));
    for (Global global : first.declaredHere()) {
      Symbol symbol = global.symbol();
      Global again = second.get(symbol.name());
      int move = move(symbol, second);
      for (int address = symbol.first(); address < symbol.end(); address++) {
        int shown = global.start(address);
        int kept = again.start(address + move);
        if (!moves.contains(kept - shown)) {
          String index = address < symbol.offset() ? "[" + (address - symbol.first()) + "]" : "";
          return Optional.of(
              warning(
                  symbol.declaration().span(),
                  "later cells will find "
                      + kept
                      + " in "
                      + symbol.name()
                      + index
                      + ", not "
                      + shown,
                  "the cell depends on an address's number, as if (p) and an unset pointer do"));
        }
      }
    }
    return Optional.empty();
  }

  private static int move(Symbol symbol, ReadBack second) {
    return second.get(symbol.name()).symbol().first() - symbol.first();
  }

  private static Diagnostic warning(Span span, String message, String cause) {
    return Diagnostic.warning(span, message, "use %reset, and then run this cell first")
        .withNotes(
            List.of(
                "to keep its globals, it ran again with them above those of earlier cells", cause));
  }
}
