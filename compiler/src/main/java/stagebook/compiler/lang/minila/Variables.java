package stagebook.compiler.lang.minila;

import stagebook.compiler.program.VariableUses;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;

/** Finds a program's variables, and which of them it may read before it assigns them. */
public final class Variables {

  private final VariableUses uses = new VariableUses();

  private Variables() {}

  public static VariableUses of(Script script) {
    Variables walk = new Variables();
    walk.visit(script.body());
    script.result().ifPresent(walk::visit);
    return walk.uses;
  }

  private void visit(Stm stm) {
    Job.checkpoint();
    switch (stm) {
      case Stm.Empty empty -> {}
      case Stm.Assign assign -> {
        uses.mention(assign.name(), assign.span());
        visit(assign.value());
        uses.write(assign.name());
      }
      case Stm.If choice -> {
        visit(choice.condition());
        uses.either(() -> visit(choice.then()), () -> visit(choice.otherwise()));
      }
      case Stm.While loop -> {
        visit(loop.condition());
        uses.perhaps(() -> visit(loop.body()));
      }
      case Stm.For loop -> visit(loop.expansion());
      case Stm.Seq seq -> seq.parts().forEach(this::visit);
    }
  }

  private void visit(Exp exp) {
    switch (exp) {
      case Exp.Num number -> {}
      case Exp.Var(String name, Span span) -> {
        uses.mention(name, span);
        uses.read(name);
      }
      case Exp.Op op -> {
        visit(op.left());
        visit(op.right());
      }
    }
  }
}
