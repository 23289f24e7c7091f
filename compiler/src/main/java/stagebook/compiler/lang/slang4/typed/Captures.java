package stagebook.compiler.lang.slang4.typed;

import java.util.List;
import java.util.Optional;

/**
 * What one function takes from around it.
 *
 * @param binding the functions that were declared with it, itself too; they share their captures
 * @param variables the outer variables and functions that they mention, in order of first mention
 * @param parent the function in whose text it stands, if any
 */
public record Captures(
    Routine routine, List<Symbol> binding, List<Symbol> variables, Optional<Symbol> parent) {

  /** Whether it is a named function that needs neither a closure nor a static link. */
  public boolean isPlain() {
    return routine.name().kind() == Symbol.Kind.FUNCTION && variables.isEmpty();
  }
}
