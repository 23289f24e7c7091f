package stagebook.compiler.lang.slang.show;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import stagebook.compiler.lang.slang.Expr;
import stagebook.compiler.lang.slang.Type;
import stagebook.compiler.program.Judgement;
import stagebook.compiler.program.Judgement.Context;
import stagebook.compiler.program.Judgement.Typing;
import stagebook.compiler.program.VariableUses;
import stagebook.vm.base.Job;

/** The rules that gave a program its type. Nothing is declared, so one context serves for all. */
public final class SlangDerivation {
  private final Function<Expr, Type> types;
  private final Context context;

  private SlangDerivation(Function<Expr, Type> types, Context context) {
    this.types = types;
    this.context = context;
  }

  public static Typing of(Expr program, Function<Expr, Type> types, VariableUses variables) {
    List<String> bindings =
        variables.firstMentions().keySet().stream().map(name -> name + " : int").toList();
    return new SlangDerivation(types, Context.EMPTY.with(bindings)).derive(program);
  }

  private Typing derive(Expr expr) {
    Job.checkpoint();
    List<Judgement> premises = new ArrayList<>();
    switch (expr) {
      case Expr.Deref variable -> premises.add(lookup(variable.name()));
      case Expr.Assign assign -> premises.add(lookup(assign.name()));
      default -> {}
    }
    for (Expr part : expr.parts()) {
      premises.add(derive(part));
    }
    String type = types.apply(expr).toString();
    return new Typing(rule(expr), context, expr.span(), type, premises, expr instanceof Expr.Seq);
  }

  private Judgement lookup(String variable) {
    return new Judgement.Lookup(variable, "int", context);
  }

  private static String rule(Expr expr) {
    return switch (expr) {
      case Expr.Skip skip -> "skip";
      case Expr.Int number -> "int";
      case Expr.Bool truth -> "bool";
      case Expr.Deref variable -> "var";
      case Expr.UnaryOp unary -> unary.op() == Expr.Prefix.NOT ? "not" : "neg";
      case Expr.Op binary -> binary.op() == Expr.Infix.AT_LEAST ? "compare" : "arith";
      case Expr.Assign assign -> "set";
      case Expr.Seq seq -> "seq";
      case Expr.If choice -> "if";
      case Expr.While loop -> "while";
      case Expr.Print print -> "print";
    };
  }
}
