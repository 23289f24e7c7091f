package stagebook.compiler.program;

import java.util.List;
import org.jspecify.annotations.Nullable;
import stagebook.vm.base.Span;

/** A line of a typing derivation, as a language states it. {@link Derivations} writes it down. */
public sealed interface Judgement {
  /**
   * {@code Γ ⊢ e : T}.
   *
   * @param span all the source that it covers
   * @param subject the part of that which stands for {@code e}: all, or a function's name
   * @param leadsOn whether its last premise is only what comes next, as in {@code a; b}
   */
  record Typing(
      String rule,
      Context context,
      Span span,
      Span subject,
      String type,
      List<Judgement> premises,
      boolean leadsOn)
      implements Judgement {
    public Typing(
        String rule,
        Context context,
        Span span,
        String type,
        List<Judgement> premises,
        boolean leadsOn) {
      this(rule, context, span, span, type, premises, leadsOn);
    }
  }

  /** {@code x : T ∈ Γ}. */
  record Lookup(String name, String type, Context context) implements Judgement {}

  /** Any other side condition, such as {@code S <: T}. */
  record Condition(String text) implements Judgement {}

  /** The names in scope. Two contexts are the same only if they are one object. */
  final class Context {
    public static final Context EMPTY = new Context(null, List.of());

    final @Nullable Context outer;
    final List<String> bindings;

    private Context(@Nullable Context outer, List<String> bindings) {
      this.outer = outer;
      this.bindings = bindings;
    }

    /** This context and some more bindings, each of them written {@code x : T}. */
    public Context with(List<String> more) {
      return more.isEmpty() ? this : new Context(this, more);
    }
  }
}
