package stagebook.compiler.lang.slang4;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import stagebook.compiler.lang.slang4.typed.Routine;
import stagebook.compiler.lang.slang4.typed.Term;

/** Finds the calls of a lifted function after which it has nothing left to do. */
final class TailCalls {
  private final Set<Term> calls = Collections.newSetFromMap(new IdentityHashMap<>());

  private TailCalls() {}

  /** The calls that may reuse the function's frame. */
  static Set<Term> of(Routine function) {
    TailCalls finder = new TailCalls();
    finder.visit(function.body());
    return finder.calls;
  }

  private void visit(Term last) {
    switch (last) {
      case Term.Call call when !linksToCaller(call) -> calls.add(call);
      case Term.Apply apply -> calls.add(apply);
      case Term.Send send -> calls.add(send);
      case Term.If choice -> {
        visit(choice.then());
        visit(choice.otherwise());
      }
      case Term.Case choice -> {
        visit(choice.left().body());
        visit(choice.right().body());
      }
      case Term.Try attempt -> visit(attempt.handler().body());
      case Term.Let let -> visit(let.body());
      case Term.Sequence sequence -> visit(sequence.steps().getLast());
      case Term.Binary test when test.op().mayStopShort() -> visit(test.right());
      case Term.Ascribe ascribe -> visit(ascribe.value());
      default -> {}
    }
  }

  /** A frame must stay while a static link points at it. */
  private static boolean linksToCaller(Term.Call call) {
    return call.arguments().getFirst() instanceof Term.Frame link && link.links() == 0;
  }
}
