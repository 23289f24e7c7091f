package stagebook.compiler.lang.c;

import java.util.ArrayList;
import java.util.List;
import stagebook.vm.base.Span;

/**
 * A function. In MicroC its locals are the declarations that its body starts with.
 *
 * @param returns the name of its result's type; empty in untyped MicroC, which does not say
 */
public record FunctionDef(
    String returns,
    String name,
    Span nameSpan,
    List<Declaration> parameters,
    Stmt.Block body,
    Span span)
    implements Node {
  public static final String MAIN = "main";

  /** The function that is made of a cell's bare statements. No program can write this name. */
  public static final String CELL = "<cell>";

  @Override
  public List<Stmt> parts() {
    List<Stmt> parts = new ArrayList<>(parameters);
    parts.add(body);
    return parts;
  }

  public boolean hasTypes() {
    return !returns.isEmpty();
  }

  public boolean isVoid() {
    return returns.equals(Type.Base.VOID.name());
  }

  /** Its heading as it is written: {@code int gcd(int a, int b)}, if it has types. */
  public String signature() {
    List<String> typed = parameters.stream().map(Declaration::text).toList();
    return hasTypes() ? returns + " " + name + "(" + String.join(", ", typed) + ")" : heading();
  }

  /** The name and the parameters' names: {@code gcd(a, b)}. */
  public String heading() {
    return name
        + "("
        + String.join(", ", parameters.stream().map(Declaration::name).toList())
        + ")";
  }
}
