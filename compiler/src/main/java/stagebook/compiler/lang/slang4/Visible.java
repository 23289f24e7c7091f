package stagebook.compiler.lang.slang4;

import java.util.Map;
import stagebook.compiler.lang.slang4.typed.Symbol;
import stagebook.compiler.lang.slang4.typed.Type;

/** The names that a cell can use without declaring them. For a file there are none. */
public record Visible(Map<String, Symbol> variables, Map<String, Type> types) {
  public static final Visible NOTHING = new Visible(Map.of(), Map.of());
}
