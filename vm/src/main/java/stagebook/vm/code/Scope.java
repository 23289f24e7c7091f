package stagebook.vm.code;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The function that an instruction belongs to, and the variables then in its frame. */
public final class Scope {
  /** Outside every function. */
  public static final Scope TOP = of("");

  /** The function that a compiler makes of a program's top level, which nobody wrote as one. */
  public static final String MAIN = "_Main";

  private final String function;
  // A linked list, so that each declaration shares the scope before it.
  private final @Nullable Variable newest;
  private final @Nullable Scope outer;

  private Scope(String function, @Nullable Variable newest, @Nullable Scope outer) {
    this.function = function;
    this.newest = newest;
    this.outer = outer;
  }

  public static Scope of(String function) {
    return new Scope(function, null, null);
  }

  public Scope with(Variable variable) {
    return new Scope(function, variable, this);
  }

  /** The same scope, less some variables. */
  public Scope without(Predicate<Variable> gone) {
    List<Variable> all = variables();
    if (all.stream().noneMatch(gone)) {
      return this;
    }
    Scope rest = of(function);
    for (Variable variable : all) {
      rest = gone.test(variable) ? rest : rest.with(variable);
    }
    return rest;
  }

  /** The same variables, in a function that goes by another name. */
  public Scope renamed(String newFunction) {
    return new Scope(newFunction, newest, outer);
  }

  /** The function's name, or empty outside every function. */
  public String function() {
    return function;
  }

  /** The variables, oldest first. */
  public List<Variable> variables() {
    List<Variable> all = new ArrayList<>();
    for (Scope at = this; at != null && at.newest != null; at = at.outer) {
      all.add(at.newest);
    }
    return all.reversed();
  }
}
