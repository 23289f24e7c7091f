package stagebook.compiler.lang.slang4.values;

import java.util.LinkedHashMap;
import java.util.SequencedMap;
import org.jspecify.annotations.Nullable;
import stagebook.compiler.lang.slang4.typed.Symbol;

/** The local variables in scope, the newest first. Each declaration shares those before it. */
public final class Environment {
  public static final Environment EMPTY = new Environment(null, Datum.UNIT, null);

  private final @Nullable Symbol symbol;
  private final Datum value;
  private final @Nullable Environment outer;

  private Environment(@Nullable Symbol symbol, Datum value, @Nullable Environment outer) {
    this.symbol = symbol;
    this.value = value;
    this.outer = outer;
  }

  public Environment with(Symbol name, Datum given) {
    return new Environment(name, given, this);
  }

  public @Nullable Datum find(Symbol name) {
    for (Environment at = this; at != null; at = at.outer) {
      if (name.equals(at.symbol)) {
        return at.value;
      }
    }
    return null;
  }

  /** Each variable, the oldest first. */
  public SequencedMap<Symbol, Datum> variables() {
    SequencedMap<Symbol, Datum> all = new LinkedHashMap<>();
    for (Environment at = this; at != null && at.symbol != null; at = at.outer) {
      all.putFirst(at.symbol, at.value);
    }
    return all;
  }
}
