package stagebook.compiler.lang.c;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import stagebook.vm.code.Variable;

/** A program whose names are all known and placed: all that a back end needs. */
public final class CheckedC {
  private final Names names;
  private final List<Global> globals;
  private final IdentityHashMap<Node, Symbol> symbols;
  private final Set<Declaration> pointedAt = Collections.newSetFromMap(new IdentityHashMap<>());

  public CheckedC(Names names, List<Global> globals) {
    this.names = names;
    this.globals = globals;
    symbols = new IdentityHashMap<>(names.locals());
    globals.forEach(global -> symbols.put(global.symbol().declaration(), global.symbol()));
    names.uses().forEach((use, declaration) -> symbols.put(use, symbolOf(declaration)));
    for (FunctionDef function : functions()) {
      function.walk(
          node -> {
            if (node instanceof Expr.AddressOf address
                && address.target() instanceof Expr.Name name) {
              pointedAt.add(symbolOf(name).declaration());
            }
          });
    }
  }

  public Dialect dialect() {
    return names.dialect();
  }

  /** The globals by rising address. Those of a notebook may have gaps between them. */
  public List<Global> globals() {
    return globals;
  }

  /** The globals as a machine's views and a notebook know them. */
  public List<Variable> globalVariables() {
    return globals.stream().map(Global::variable).toList();
  }

  /** The first address above the globals. */
  public int globalWords() {
    return globals.isEmpty() ? 0 : globals.getLast().symbol().end();
  }

  /** The functions: those of earlier cells that it reaches, then its own in source order. */
  public List<FunctionDef> functions() {
    return List.copyOf(names.functions().values());
  }

  public FunctionDef function(String name) {
    return Objects.requireNonNull(names.functions().get(name));
  }

  /** The function that a run calls with its arguments: {@code main}, or a cell's statements. */
  public FunctionDef entry() {
    return names.entry();
  }

  /** Whether the value that {@link #entry} returns is the program's result. */
  public boolean hasResult() {
    return names.hasResult();
  }

  /** Whether a function comes from an earlier cell, so that a listing marks its code. */
  public boolean isEarlier(FunctionDef function) {
    return !function.span().source().equals(entry().span().source());
  }

  public Symbol symbolOf(Expr.Name use) {
    return Objects.requireNonNull(symbols.get(use));
  }

  public Symbol symbolOf(Declaration declaration) {
    return Objects.requireNonNull(symbols.get(declaration));
  }

  /** Whether {@code &} is applied directly to the variable anywhere. */
  public boolean isPointedAt(Symbol symbol) {
    return pointedAt.contains(symbol.declaration());
  }

  /** A function's parameters and then its locals, in source order. */
  public List<Symbol> variablesOf(FunctionDef function) {
    List<Symbol> variables = new ArrayList<>();
    function.walk(
        node -> {
          if (node instanceof Declaration declaration) {
            variables.add(symbolOf(declaration));
          }
        });
    return variables;
  }
}
