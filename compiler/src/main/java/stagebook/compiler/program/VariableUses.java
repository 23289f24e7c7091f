package stagebook.compiler.program;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import stagebook.vm.base.Span;

/**
 * Follows a walk over a program to learn its variables, and which of them it may read before it
 * writes them. Only those need their values from earlier cells, so a self-contained cell lists as a
 * file would.
 */
public final class VariableUses {
  private final Map<String, Span> firstMentions = new LinkedHashMap<>();
  private final Set<String> assigned = new LinkedHashSet<>();
  private final Set<String> readFirst = new HashSet<>();
  private final Set<String> written = new HashSet<>();
  // The members of 'written' in order, so that leaving a branch can undo just its own.
  private final List<String> trail = new ArrayList<>();

  public void mention(String name, Span span) {
    firstMentions.putIfAbsent(name, span);
  }

  public void read(String name) {
    if (!written.contains(name)) {
      readFirst.add(name);
    }
  }

  public void write(String name) {
    assigned.add(name);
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

  /** Each variable and its first mention, in the order of the walk. */
  public Map<String, Span> firstMentions() {
    return firstMentions;
  }

  /** The variables that it may write. */
  public Set<String> assigned() {
    return assigned;
  }

  /** The variables that it reads but nowhere writes, each with its first mention. */
  public Map<String, Span> neverAssigned() {
    Map<String, Span> unset = new LinkedHashMap<>(firstMentions);
    unset.keySet().removeAll(assigned);
    return unset;
  }

  /** Those of the earlier cells' values that the program must start with. */
  public <V> Map<String, V> carried(Map<String, V> earlier, CompileOptions options) {
    Map<String, V> carried = new LinkedHashMap<>();
    for (String name : firstMentions.keySet()) {
      if (earlier.containsKey(name) && needsEarlierValue(name, options)) {
        carried.put(name, earlier.get(name));
      }
    }
    return carried;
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
