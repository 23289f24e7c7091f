package stagebook.compiler.regex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import stagebook.compiler.syntax.StateLimit;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;

/** A nondeterministic automaton, made by Thompson's construction. It starts in state 0. */
public final class Nfa {
  /** A move on any character of a set. */
  public record Move(CharSet on, int to) {}

  /** A state has at most one move on characters. Only the start state may have moves on ε too. */
  public static final class State {
    public final Span span;
    public final List<Integer> onEmpty = new ArrayList<>(2);
    public @Nullable Move move;
    public @Nullable TokenRule accepts;

    private State(Span span) {
      this.span = span;
    }
  }

  private final List<State> states = new ArrayList<>();
  private final StateLimit limit;
  private Span building = Span.NONE;

  private Nfa(StateLimit limit) {
    this.limit = limit;
  }

  public static Nfa of(ScannerMode mode, StateLimit limit) {
    Nfa nfa = new Nfa(limit);
    int start = nfa.newState();
    int lineStart = nfa.lineStart(mode, start);
    for (TokenRule rule : mode.rules()) {
      nfa.building = rule.span();
      int from = rule.context().startsLine() ? lineStart : start;
      int first = mode.rules().size() == 1 ? from : nfa.after(from);
      if (from != lineStart) {
        nfa.state(lineStart).onEmpty.add(first);
      }
      nfa.state(nfa.build(rule.withTrailingContext(), first)).accepts = rule;
    }
    return nfa;
  }

  /**
   * The state from which all rules are tried. If some have lex's {@code ^}, the start of a line is
   * read like a character, and only that leads there.
   */
  private int lineStart(ScannerMode mode, int start) {
    return mode.rules().stream().anyMatch(rule -> rule.context().startsLine())
        ? build(new Regex.OneOf(CharSet.of(CharSet.LINE_START)), start)
        : start;
  }

  public int size() {
    return states.size();
  }

  public State state(int number) {
    return states.get(number);
  }

  /** The sets of characters on its moves. */
  List<CharSet> labels() {
    return states.stream().map(state -> state.move).filter(Objects::nonNull).map(Move::on).toList();
  }

  /**
   * Adds the states for a pattern, and returns the last. No move leaves {@code from} before, none
   * leaves the result afterwards, and none enters {@code from}; so the pieces fit together freely.
   */
  private int build(Regex pattern, int from) {
    return switch (pattern) {
      case Regex.OneOf(CharSet set) -> {
        int to = newState();
        state(from).move = set.equals(CharSet.NONE) ? null : new Move(set, to);
        yield to;
      }
      case Regex.Sequence(List<Regex> parts) -> {
        int end = parts.isEmpty() ? after(from) : from;
        for (Regex part : parts) {
          end = build(part, end);
        }
        yield end;
      }
      case Regex.Choice(List<Regex> options) -> {
        List<Integer> ends = new ArrayList<>();
        for (Regex option : options) {
          ends.add(build(option, after(from)));
        }
        int join = newState();
        ends.forEach(end -> state(end).onEmpty.add(join));
        yield join;
      }
      case Regex.Repeat repeat -> repeat(repeat, from);
    };
  }

  /** {@code r{2,4}} is {@code r r r? r?}, and {@code r{2,}} is {@code r r+}. */
  private int repeat(Regex.Repeat repeat, int from) {
    boolean loops = repeat.most() == Regex.Repeat.UNBOUNDED;
    int copies = loops ? Math.max(1, repeat.least()) : repeat.most();
    int end = copies == 0 ? after(from) : from;
    for (int copy = 1; copy <= copies; copy++) {
      boolean optional = copy > repeat.least();
      boolean again = loops && copy == copies;
      end =
          optional || again
              ? wrapped(repeat.body(), end, optional, again)
              : build(repeat.body(), end);
    }
    return end;
  }

  private int wrapped(Regex body, int from, boolean optional, boolean again) {
    int first = after(from);
    int last = build(body, first);
    if (again) {
      state(last).onEmpty.add(first);
    }
    int end = after(last);
    if (optional) {
      state(from).onEmpty.add(end);
    }
    return end;
  }

  /** A new state, which {@code from} reaches on ε. */
  private int after(int from) {
    int to = newState();
    state(from).onEmpty.add(to);
    return to;
  }

  private int newState() {
    states.add(new State(building));
    limit.check(states.size(), "the NFA");
    return states.size() - 1;
  }

  /** The given states, and all that they reach on ε alone. */
  BitSet closure(BitSet given) {
    Job.checkpoint();
    BitSet reached = (BitSet) given.clone();
    Deque<Integer> work = new ArrayDeque<>();
    given.stream().forEach(work::push);
    while (!work.isEmpty()) {
      for (int to : state(work.pop()).onEmpty) {
        if (!reached.get(to)) {
          reached.set(to);
          work.push(to);
        }
      }
    }
    return reached;
  }

  BitSet start() {
    return closure(BitSet.valueOf(new long[] {1}));
  }

  /** The rules that accept in any of some states, the winner first. */
  List<TokenRule> accepted(BitSet some) {
    return some.stream()
        .mapToObj(number -> state(number).accepts)
        .filter(Objects::nonNull)
        .toList();
  }

  /** Follows every path at once, which needs no DFA. */
  boolean accepts(String text) {
    BitSet current = start();
    current.or(next(current, CharSet.LINE_START));
    for (int c : text.codePoints().toArray()) {
      current = next(current, c);
    }
    return !accepted(current).isEmpty();
  }

  private BitSet next(BitSet current, int c) {
    BitSet next = new BitSet();
    current.stream()
        .mapToObj(number -> state(number).move)
        .filter(move -> move != null && move.on().contains(c))
        .forEach(move -> next.set(Objects.requireNonNull(move).to()));
    return closure(next);
  }
}
