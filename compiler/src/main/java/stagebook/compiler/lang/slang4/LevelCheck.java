package stagebook.compiler.lang.slang4;

import static stagebook.compiler.lang.slang4.Level.FOUR;
import static stagebook.compiler.lang.slang4.Level.THREE;

import stagebook.compiler.lang.slang4.ast.Binding;
import stagebook.compiler.lang.slang4.ast.Expr;
import stagebook.compiler.lang.slang4.ast.FunctionDef;
import stagebook.compiler.lang.slang4.ast.Item;
import stagebook.compiler.lang.slang4.ast.Items;
import stagebook.compiler.lang.slang4.ast.Prefix;
import stagebook.compiler.lang.slang4.ast.TypeExpr;
import stagebook.vm.base.Job;

/**
 * Refuses what belongs to a higher level, as far as syntax alone shows it. The type checker has the
 * rules that need scope.
 */
public final class LevelCheck {
  private final Level level;

  private LevelCheck(Level level) {
    this.level = level;
  }

  public static void check(Level level, Items items) {
    if (level != FOUR) {
      items.list().forEach(new LevelCheck(level)::item);
    }
  }

  private void item(Item item) {
    switch (item) {
      case Item.Evaluate evaluate -> expr(evaluate.expr());
      case Item.Let let when let.exported() -> level.require(FOUR, "'export'", let.span());
      case Item.Let let -> binding(let.binding());
      case Item.TypeDef type -> level.require(THREE, "'type'", type.span());
      case Item.Import named -> level.require(FOUR, "'import'", named.span());
      case Item.ClassDef named -> level.require(FOUR, "a class", named.span());
    }
  }

  /** Slang.2's only refs are variables, so {@code let} is the one place that may make one. */
  private void binding(Binding binding) {
    switch (binding) {
      case Binding.OfValue variable -> {
        variable
            .type()
            .ifPresent(type -> type(type instanceof TypeExpr.Ref ref ? ref.content() : type));
        expr(
            variable.value() instanceof Expr.Unary unary && unary.op() == Prefix.REF
                ? unary.operand()
                : variable.value());
      }
      case Binding.OfFunctions group -> {
        for (FunctionDef function : group.functions()) {
          function.parameters().list().forEach(parameter -> type(parameter.type()));
          type(function.result());
          expr(function.body());
        }
      }
    }
  }

  private void expr(Expr expr) {
    Job.checkpoint();
    switch (expr) {
      case Expr.Int number -> {}
      case Expr.Bool truth -> {}
      case Expr.Unit unit -> {}
      case Expr.Input input -> {}
      case Expr.Name name -> {}
      case Expr.Self self -> level.require(FOUR, "'self'", expr.span());
      case Expr.Super parent -> level.require(FOUR, "'super'", expr.span());
      case Expr.New object -> level.require(FOUR, "'new'", expr.span());
      case Expr.Unary unary -> unary(unary);
      case Expr.Binary binary -> all(binary.left(), binary.right());
      case Expr.Assign assign -> {
        if (!(assign.target() instanceof Expr.Name)) {
          level.require(THREE, "':=' on anything but a name", expr.span());
        }
        all(assign.target(), assign.value());
      }
      case Expr.Apply apply -> {
        expr(apply.function());
        if (apply.argument() instanceof Expr.Tuple arguments) {
          arguments.parts().forEach(this::expr);
        } else {
          expr(apply.argument());
        }
      }
      case Expr.Ascribe ascribe -> {
        expr(ascribe.value());
        type(ascribe.type());
      }
      case Expr.Sequence sequence -> sequence.parts().forEach(this::expr);
      case Expr.If choice -> all(choice.condition(), choice.then(), choice.otherwise());
      case Expr.While loop -> all(loop.condition(), loop.body());
      case Expr.Let let -> {
        binding(let.binding());
        expr(let.body());
      }
      case Expr.Select select -> {
        expr(select.target()); // First, since self.x needs more than a record's p.x does.
        level.require(THREE, "selecting a field", expr.span());
      }
      case Expr.Part part -> ofThree("selecting a part", expr, part.target());
      case Expr.Inject inject -> ofThree(inject.left() ? "'inl'" : "'inr'", expr, inject.value());
      case Expr.Fun fun -> ofThree("'fun'", expr, fun.body());
      case Expr.Case cases ->
          ofThree("'case'", expr, cases.subject(), cases.left().body(), cases.right().body());
      case Expr.Try attempt -> ofThree("'try'", expr, attempt.body(), attempt.handler().body());
      case Expr.Tuple tuple -> ofThree("a tuple", expr, tuple.parts().toArray(Expr[]::new));
      case Expr.Labelled labelled ->
          ofThree(
              "a record",
              expr,
              labelled.fields().stream().map(Expr.Field::value).toArray(Expr[]::new));
    }
  }

  private void unary(Expr.Unary unary) {
    Expr operand = unary.operand();
    switch (unary.op()) {
      case NEGATE, NOT, PRINT -> expr(operand);
      case FST, SND, RAISE -> ofThree("'" + unary.op().symbol + "'", unary, operand);
      case REF -> ofThree("a 'ref' that is not the whole value of a 'let'", unary, operand);
      case DEREF -> {
        if (!(operand instanceof Expr.Name)) {
          ofThree("'!' on anything but a name", unary, operand);
        }
      }
    }
  }

  /** A construct that Slang.3 adds, and its parts. */
  private void ofThree(String construct, Expr whole, Expr... parts) {
    level.require(THREE, construct, whole.span());
    all(parts);
  }

  private void all(Expr... parts) {
    for (Expr part : parts) {
      expr(part);
    }
  }

  /** Slang.3 can write every type, so the parts of one need no look. */
  private void type(TypeExpr type) {
    switch (type) {
      case TypeExpr.Named named -> {}
      case TypeExpr.Ref ref ->
          level.require(THREE, "a ref type that is not a variable's", type.span());
      case TypeExpr.Product product -> level.require(THREE, "a tuple type", type.span());
      case TypeExpr.Sum sum -> level.require(THREE, "a sum type", type.span());
      case TypeExpr.Labelled labelled -> level.require(THREE, "a record type", type.span());
      case TypeExpr.Arrow arrow -> level.require(THREE, "a function type", type.span());
    }
  }
}
