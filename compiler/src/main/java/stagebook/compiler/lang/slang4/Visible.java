package stagebook.compiler.lang.slang4;

import java.util.Map;
import stagebook.compiler.lang.slang4.typed.Symbol;
import stagebook.compiler.lang.slang4.typed.Type;

/** The names that a cell can use without declaring them. A file, which is not a cell, has none. */
public record Visible(Map<String, Symbol> variables, Map<String, Type> types, boolean inCell) {
  public static final Visible IN_FILE = new Visible(Map.of(), Map.of(), false);
  public static final Visible IN_FIRST_CELL = new Visible(Map.of(), Map.of(), true);
}
