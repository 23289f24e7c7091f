package stagebook.compiler.grammar.show;

import java.util.ArrayList;
import java.util.List;
import stagebook.compiler.grammar.Grammar;
import stagebook.compiler.grammar.Symbol;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Shape;
import stagebook.vm.base.Words;

/** Ways to put symbols before a reader that several views share. Long runs are cut short. */
final class Phrasing {
  private static final int MAX_SYMBOLS = 60;
  private static final int LINE_WIDTH = 60;
  private static final int MAX_GRID_COLUMNS = 48;
  private static final int MAX_GRID_CELLS = 12_000;

  private Phrasing() {}

  /** Symbols with spaces between them, since a comma may be one of them. */
  static String set(List<Symbol> symbols) {
    return String.join(" ", Symbol.names(symbols));
  }

  /** The same on several lines, if there are many. */
  static String wrapped(List<?> words) {
    StringBuilder text = new StringBuilder();
    int lineStart = 0;
    for (Object word : words) {
      boolean full = text.length() - lineStart + word.toString().length() > LINE_WIDTH;
      text.append(text.isEmpty() ? "" : full ? "\n" : " ");
      lineStart = full ? text.length() : lineStart;
      text.append(word);
    }
    return text.toString();
  }

  /** Whether a table with a column for each symbol can be read, and drawn without a wait. */
  static boolean fitsGrid(int rows, int columns) {
    return columns <= MAX_GRID_COLUMNS && (long) rows * columns <= MAX_GRID_CELLS;
  }

  /** The shortest input for a prefix, a dot, and the terminal that comes next. */
  static String input(Grammar grammar, List<Symbol> prefix, Symbol next) {
    List<Symbol> symbols = grammar.shortest().expand(prefix, MAX_SYMBOLS).orElse(prefix);
    String tail = set(symbols.subList(Math.max(0, symbols.size() - MAX_SYMBOLS), symbols.size()));
    return ((symbols.size() > MAX_SYMBOLS ? "… " : "") + tail + " • " + next).strip();
  }

  /** A line for each of the first few items, and one that counts the rest. */
  static List<String> firstLines(List<?> items, int most) {
    List<String> lines = new ArrayList<>(items.stream().limit(most).map(Object::toString).toList());
    if (items.size() > most) {
      lines.add("and " + Words.number(items.size() - (long) most) + " more");
    }
    return lines;
  }

  /** A shape as it is, or behind a title if it is too large to be in the reader's way. */
  static Shape foldedIf(boolean large, String title, Shape shape) {
    return large ? new Group(title, Group.Layout.FOLDED, List.of(shape)) : shape;
  }
}
