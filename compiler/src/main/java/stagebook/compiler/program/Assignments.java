package stagebook.compiler.program;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Follows a walk over a program to learn which variables it may read before it writes them. Only
 * those need their values from earlier cells, so a self-contained cell lists as a file would.
 */
public final class Assignments {
  private final Set<String> readFirst = new HashSet<>();
  private final Set<String> written = new HashSet<>();
  // The members of 'written' in order, so that leaving a branch can undo just its own.
  private final List<String> trail = new ArrayList<>();

  public void read(String name) {
    if (!written.contains(name)) {
      readFirst.add(name);
    }
  }

  public void write(String name) {
    if (written.add(name)) {
      trail.add(name);
    }
  }

  /** Walks code that may not run at all. */
  public void perhaps(Runnable walk) {
    tryOut(walk);
  }

  /** Walks two branches, of which exactly one runs. */
  public void either(Runnable first, Runnable second) {
    Set<String> both = tryOut(first);
    both.retainAll(tryOut(second));
    both.forEach(this::write);
  }

  /** Whether code compiled with these options must start with the variable's earlier value. */
  public boolean needsEarlierValue(String name, CompileOptions options) {
    return readFirst.contains(name) || (options.keepsVariables() && !written.contains(name));
  }

  private Set<String> tryOut(Runnable walk) {
    int before = trail.size();
    walk.run();
    Set<String> own = new HashSet<>();
    while (trail.size() > before) {
      written.remove(trail.getLast());
      own.add(trail.removeLast());
    }
    return own;
  }
}
