package stagebook.compiler.lang.slang;

import stagebook.compiler.program.VariableUses;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;

/** Finds a program's variables, and which of them need a value from before it starts. */
public final class Variables {

  private final VariableUses uses = new VariableUses();

  private Variables() {}

  public static VariableUses of(Expr program) {
    Variables walk = new Variables();
    walk.visit(program);
    return walk.uses;
  }

  private void visit(Expr expr) {
    Job.checkpoint();
    switch (expr) {
      case Expr.Deref(String name, Span span) -> {
        uses.mention(name, span);
        uses.read(name);
      }
      case Expr.Assign(String name, Expr value, Span span) -> {
        visit(value);
        uses.mention(name, span);
        uses.write(name);
      }
      case Expr.If choice -> {
        visit(choice.condition());
        uses.either(() -> visit(choice.then()), () -> visit(choice.otherwise()));
      }
      case Expr.While loop -> {
        visit(loop.condition());
        uses.perhaps(() -> visit(loop.body()));
      }
      default -> expr.parts().forEach(this::visit);
    }
  }
}
