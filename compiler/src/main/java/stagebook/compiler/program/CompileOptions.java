package stagebook.compiler.program;

import java.util.HashMap;
import java.util.Map;

/**
 * How to compile.
 *
 * @param optimise whether {@code -O} was given
 * @param keepsVariables whether a notebook will read the variables when the run ends; the code then
 *     also carries in the earlier values that it may leave unchanged
 * @param extras further options by name, such as {@code book}; a flag's value is empty
 */
public record CompileOptions(boolean optimise, boolean keepsVariables, Map<String, String> extras) {
  public static final CompileOptions PLAIN = new CompileOptions(false, false, Map.of());
  public static final CompileOptions OPTIMISED = PLAIN.withOptimise(true);

  public CompileOptions withOptimise(boolean wanted) {
    return new CompileOptions(wanted, keepsVariables, extras);
  }

  public CompileOptions withExtra(String name, String value) {
    Map<String, String> more = new HashMap<>(extras);
    more.put(name, value);
    return new CompileOptions(optimise, keepsVariables, Map.copyOf(more));
  }

  public CompileOptions keepingVariables() {
    return new CompileOptions(optimise, true, extras);
  }
}
