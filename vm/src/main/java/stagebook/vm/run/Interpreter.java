package stagebook.vm.run;

import java.util.ArrayList;
import java.util.List;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.code.Opcode;

/**
 * What every AST interpreter shares: counting steps, being watched, and the chain of calls. A
 * subclass is a plain recursive evaluator that reports each node's work:
 *
 * <pre>if (step(node.span())) tell("Add", "Add " + a + " and " + b + ".");</pre>
 *
 * <p>The sentence is built only for the steps that somebody watches.
 */
public abstract class Interpreter implements Store {
  protected final Run run;
  private final List<Call> calls = new ArrayList<>();
  private Span current = Span.NONE;
  private int unwatched;
  private int granted;
  private boolean implied;

  private record Call(String function, Span site) {}

  protected Interpreter(Run run) {
    this.run = run;
  }

  /** Evaluates the whole program. */
  protected abstract void evaluateProgram();

  /** Runs the program, and returns what it left behind. */
  public final Store execute() {
    run.observer().starting(this::snapshot);
    try {
      evaluateProgram();
      return this;
    } catch (Rejected stop) {
      throw placed(stop);
    } catch (StackOverflowError tooDeep) {
      Span site = calls.isEmpty() ? current : calls.getLast().site();
      throw placed(Faults.recursedTooDeeply().orAt(site));
    } finally {
      settle();
    }
  }

  /** Counts one step. If this returns true, the step is watched and {@link #tell} must follow. */
  protected final boolean step(Span span) {
    current = span;
    if (unwatched > 0) {
      unwatched--;
      return false;
    }
    run.spend(Math.max(1, settle()));
    granted = run.slice();
    if (granted == 0) {
      run.count(1);
      return true;
    }
    unwatched = granted - 1;
    return false;
  }

  /** Tells the observer of the step just counted: the kind of its node, and what it did. */
  protected final void tell(String action, String sentence) {
    tell(action, sentence, Opcode.Flow.NEXT);
  }

  /** The same for a tail call, or for a raise that leaves a call or reaches its handler. */
  protected final void tell(String action, String sentence, Opcode.Flow flow) {
    run.observer().after(new Told(action, sentence, flow));
  }

  /** Says whether the next steps are {@link Step#isImplied implied}. */
  protected final void imply(boolean next) {
    implied = next;
  }

  /** Says that a call begins. The span of a call that nobody wrote is {@link Span#NONE}. */
  protected final void enterCall(String function, Span site) {
    calls.add(new Call(function, site));
  }

  /** Says that the newest call has returned. After a fault it is not said, so the chain stands. */
  protected final void leaveCall() {
    calls.removeLast();
  }

  /** How many calls are active. */
  protected final int activeCalls() {
    return calls.size();
  }

  /** Reports the steps taken since the last slice began, and returns their number. */
  private int settle() {
    int taken = granted - unwatched;
    run.count(taken);
    granted = 0;
    unwatched = 0;
    return taken;
  }

  private String functionAt(int depth) {
    return depth == 0 ? "" : calls.get(depth - 1).function();
  }

  private Rejected placed(Rejected stop) {
    CallChain chain = new CallChain(functionAt(calls.size()));
    for (int depth = calls.size(); depth > 0; depth--) {
      chain.calledFrom(functionAt(depth - 1), calls.get(depth - 1).site());
    }
    return new Rejected(stop.diagnostic().orAt(current).withNotes(chain.lines()));
  }

  private final class Told implements Step {
    private final String action;
    private final String sentence;
    private final Opcode.Flow flow;

    Told(String action, String sentence, Opcode.Flow flow) {
      this.flow = flow;
      this.action = action;
      this.sentence = sentence;
    }

    @Override
    public long number() {
      return run.steps();
    }

    @Override
    public int instruction() {
      return -1;
    }

    @Override
    public Span span() {
      return current;
    }

    @Override
    public String action() {
      return action;
    }

    @Override
    public String sentence() {
      return sentence;
    }

    @Override
    public Opcode.Flow flow() {
      return flow;
    }

    @Override
    public boolean isImplied() {
      return implied;
    }

    @Override
    public String function() {
      return functionAt(calls.size());
    }

    @Override
    public int depth() {
      return calls.size();
    }

    @Override
    public Snapshot snapshot() {
      return Interpreter.this.snapshot();
    }
  }
}
