package stagebook.compiler.lang.minila;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import stagebook.compiler.program.Assignments;
import stagebook.compiler.program.CompileOptions;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;

/** Finds a program's variables, and which of them it may read before it assigns them. */
public final class Variables {
  private final Map<String, Span> firstMentions = new LinkedHashMap<>();
  private final Set<String> assigned = new LinkedHashSet<>();
  private final Assignments flow = new Assignments();

  public Variables(Script script) {
    visit(script.body());
    script.result().ifPresent(this::visit);
  }

  /** Each variable and its first mention, in the order of the text. */
  public Map<String, Span> firstMentions() {
    return firstMentions;
  }

  /** The variables that some assignment or 'for' names. */
  public Set<String> assigned() {
    return assigned;
  }

  /**
   * A variable that is not read first needs no earlier value: left alone, it just stays unbound.
   */
  public boolean mayBeReadFirst(String name) {
    return flow.needsEarlierValue(name, CompileOptions.PLAIN);
  }

  private void visit(Stm stm) {
    Job.checkpoint();
    switch (stm) {
      case Stm.Empty empty -> {}
      case Stm.Assign assign -> {
        firstMentions.putIfAbsent(assign.name(), assign.span());
        visit(assign.value());
        assigned.add(assign.name());
        flow.write(assign.name());
      }
      case Stm.If choice -> {
        visit(choice.condition());
        flow.either(() -> visit(choice.then()), () -> visit(choice.otherwise()));
      }
      case Stm.While loop -> {
        visit(loop.condition());
        flow.perhaps(() -> visit(loop.body()));
      }
      case Stm.For loop -> visit(loop.expansion());
      case Stm.Seq seq -> seq.parts().forEach(this::visit);
    }
  }

  private void visit(Exp exp) {
    switch (exp) {
      case Exp.Num number -> {}
      case Exp.Var(String name, Span span) -> {
        firstMentions.putIfAbsent(name, span);
        flow.read(name);
      }
      case Exp.Op op -> {
        visit(op.left());
        visit(op.right());
      }
    }
  }
}
