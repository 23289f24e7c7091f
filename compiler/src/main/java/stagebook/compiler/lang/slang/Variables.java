package stagebook.compiler.lang.slang;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import stagebook.compiler.program.Assignments;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;

/** Finds a program's variables, and which of them need a value from before it starts. */
public final class Variables {
  private final Map<String, Span> firstMentions = new LinkedHashMap<>();
  private final Set<String> assigned = new LinkedHashSet<>();
  private final Assignments flow = new Assignments();

  public Variables(Expr program) {
    visit(program);
  }

  /** The variables in the order that gives them their registers and slots. */
  public Map<String, Span> firstMentions() {
    return firstMentions;
  }

  /** The variables that some 'set' names. */
  public Set<String> assigned() {
    return assigned;
  }

  public Assignments flow() {
    return flow;
  }

  private void visit(Expr expr) {
    Job.checkpoint();
    switch (expr) {
      case Expr.Deref(String name, Span span) -> {
        firstMentions.putIfAbsent(name, span);
        flow.read(name);
      }
      case Expr.Assign(String name, Expr value, Span span) -> {
        visit(value);
        firstMentions.putIfAbsent(name, span);
        assigned.add(name);
        flow.write(name);
      }
      case Expr.If choice -> {
        visit(choice.condition());
        flow.either(() -> visit(choice.then()), () -> visit(choice.otherwise()));
      }
      case Expr.While loop -> {
        visit(loop.condition());
        flow.perhaps(() -> visit(loop.body()));
      }
      default -> expr.parts().forEach(this::visit);
    }
  }
}
