package stagebook.compiler.middle.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import stagebook.compiler.middle.ir.Atom;
import stagebook.compiler.middle.ir.BasicBlock;
import stagebook.compiler.middle.ir.Instr;
import stagebook.compiler.middle.ir.IrText;
import stagebook.compiler.middle.ir.Location;
import stagebook.compiler.middle.ir.Procedure;
import stagebook.compiler.middle.ir.Var;
import stagebook.vm.base.Job;

/**
 * An expression is available at a point if every path there computes it, and changes none of its
 * inputs afterwards. It is filed under each of its inputs, and holds while all those entries do.
 */
public final class AvailableExpressions implements Analysis<AvailableExpressions.Expression> {
  // Groups for what is not a variable. Those of variables, globals and slots follow.
  private static final int NO_INPUT = 0;
  private static final int ANY_MEMORY = 1;
  private static final int POINTED_MEMORY = 2;

  private final Map<Object, Integer> groups = new HashMap<>();
  private final Map<List<Object>, Expression> byForm = new HashMap<>();
  private final IdentityHashMap<Instr, Expression> computed = new IdentityHashMap<>();

  /** An operation on certain operands, or the content of a location, wherever it is written. */
  public static final class Expression {
    private final int id;
    private final Instr first;
    private final List<Integer> inputs;
    private int occurrences;

    private Expression(int id, Instr first, List<Integer> inputs) {
      this.id = id;
      this.first = first;
      this.inputs = inputs;
    }

    /** Whether it is written in more than one place. */
    public boolean recurs() {
      return occurrences > 1;
    }

    public boolean isAvailable(Facts<Expression> facts) {
      for (int input : inputs) {
        if (!facts.has(input, id)) {
          return false;
        }
      }
      return true;
    }

    private Facts<Expression> addTo(Facts<Expression> facts) {
      Facts<Expression> more = facts;
      for (int input : inputs) {
        more = more.with(input, id, this);
      }
      return more;
    }

    @Override
    public String toString() {
      return first instanceof Instr.Store store
          ? store.to().toString()
          : IrText.value((Instr.Definition) first);
    }
  }

  /** The analysis of all of a procedure's expressions, or to save time, of those that recur. */
  public AvailableExpressions(Procedure procedure, boolean onlyRecurring) {
    for (BasicBlock block : procedure.blocks()) {
      for (Instr instr : block.code()) {
        Job.checkpoint();
        switch (instr) {
          case Instr.Binary binary -> note(instr, form(binary), null);
          case Instr.Load load -> note(instr, form(load.from(), load.target()), load.from());
          case Instr.Store store -> note(instr, form(store.to(), store.value()), store.to());
          default -> {}
        }
      }
    }
    if (onlyRecurring) {
      computed.values().removeIf(expression -> !expression.recurs());
    }
  }

  /** The expression whose value an instruction computes, loads or stores, if any. */
  public @Nullable Expression computedBy(Instr instr) {
    return computed.get(instr);
  }

  public boolean isEmpty() {
    return computed.isEmpty();
  }

  /** The facts that say that every expression is available. */
  public Facts<Expression> everything() {
    Facts<Expression> all = Facts.none();
    for (Expression expression : byForm.values()) {
      all = expression.addTo(all);
    }
    return all;
  }

  @Override
  public boolean isForward() {
    return true;
  }

  @Override
  public Facts<Expression> meet(Facts<Expression> one, Facts<Expression> other) {
    return one.intersection(other);
  }

  @Override
  public Facts<Expression> transfer(Instr instr, Facts<Expression> before) {
    Facts<Expression> facts =
        switch (instr) {
          case Instr.Store store ->
              store.to() instanceof Location.Pointed
                  ? before.without(ANY_MEMORY)
                  : before.without(POINTED_MEMORY).without(group(store.to()));
          case Instr.Call call -> before.without(ANY_MEMORY);
          case Instr.Clear clear -> before.without(ANY_MEMORY);
          default -> before;
        };
    Expression expression = computedBy(instr);
    if (expression != null) {
      facts = expression.addTo(facts);
    }
    // Last, because x = x + 1 spoils the very expression that it computes.
    return instr instanceof Instr.Definition definition
        ? facts.without(group(definition.target()))
        : facts;
  }

  private static List<Object> form(Instr.Binary binary) {
    boolean swap = binary.op().commutes() && rank(binary.left()) > rank(binary.right());
    return swap
        ? List.of(binary.op(), binary.right(), binary.left())
        : List.of(binary.op(), binary.left(), binary.right());
  }

  /** A sum's value may be a pointer in one arm and a number in the other: two expressions. */
  private static List<Object> form(Location location, Atom content) {
    return List.of(location, content.heapPointer());
  }

  private static long rank(Atom atom) {
    return atom instanceof Var variable ? variable.id() : Long.MAX_VALUE;
  }

  private void note(Instr instr, List<Object> form, @Nullable Location location) {
    Expression expression = byForm.get(form);
    if (expression == null) {
      expression = new Expression(byForm.size(), instr, inputs(instr, location));
      byForm.put(form, expression);
    }
    expression.occurrences++;
    computed.put(instr, expression);
  }

  private List<Integer> inputs(Instr instr, @Nullable Location location) {
    if (location instanceof Location.Field field) {
      return List.of(group(field.object())); // No store or call can change it.
    }
    if (location instanceof Location.Pointed || location instanceof Location.Contents) {
      return List.of(ANY_MEMORY, POINTED_MEMORY, group(location.operands().getFirst()));
    }
    if (location != null) {
      return List.of(ANY_MEMORY, group(location));
    }
    List<Integer> inputs = new ArrayList<>(2);
    for (Var used : instr.uses()) {
      inputs.add(group(used));
    }
    return inputs.isEmpty() ? List.of(NO_INPUT) : inputs;
  }

  private int group(Object input) {
    // Blocks of the source take turns in the same words, so a slot is known by its offset.
    Object key = input instanceof Location.Slot slot ? slot.offset() : input;
    Integer known = groups.putIfAbsent(key, POINTED_MEMORY + 1 + groups.size());
    return known == null ? POINTED_MEMORY + groups.size() : known;
  }
}
