package stagebook.compiler.lang.slang;

import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.function.Function;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;

/** Gives each part of a program its type, or finds the first part that has the wrong one. */
public final class TypeChecker {
  // By identity: comparing records would walk whole subtrees.
  private final IdentityHashMap<Expr, Type> types = new IdentityHashMap<>();

  private TypeChecker() {}

  public static Function<Expr, Type> check(Expr program) {
    TypeChecker checker = new TypeChecker();
    checker.typeOf(program);
    return expr -> Objects.requireNonNull(checker.types.get(expr));
  }

  private Type typeOf(Expr expr) {
    Job.checkpoint();
    Type type =
        switch (expr) {
          case Expr.Skip skip -> Type.UNIT;
          case Expr.Int number -> Type.INT;
          case Expr.Bool truth -> Type.BOOL;
          case Expr.Deref variable -> Type.INT;
          case Expr.UnaryOp unary ->
              require(
                  unary.operand(),
                  unary.op() == Expr.Prefix.NOT ? Type.BOOL : Type.INT,
                  "the operand of '" + unary.op().symbol + "'");
          case Expr.Op binary -> {
            String role = "an operand of '" + binary.op().symbol + "'";
            require(binary.left(), Type.INT, role);
            require(binary.right(), Type.INT, role);
            yield binary.op() == Expr.Infix.AT_LEAST ? Type.BOOL : Type.INT;
          }
          case Expr.Assign assign -> {
            require(assign.value(), Type.INT, "the value of a variable");
            yield Type.UNIT;
          }
          case Expr.Seq seq -> {
            require(seq.first(), Type.UNIT, "a part before ';'");
            yield typeOf(seq.second());
          }
          case Expr.If choice -> branches(choice);
          case Expr.While loop -> {
            require(loop.condition(), Type.BOOL, "the condition of 'while'");
            yield require(loop.body(), Type.UNIT, "the body of 'while'");
          }
          case Expr.Print print -> {
            if (typeOf(print.value()) == Type.UNIT) {
              throw Rejected.at(
                  print.value().span(),
                  "'print' needs an int or a bool, but this has type unit",
                  hint(Type.INT, Type.UNIT));
            }
            yield Type.UNIT;
          }
        };
    types.put(expr, type);
    return type;
  }

  private Type branches(Expr.If choice) {
    require(choice.condition(), Type.BOOL, "the condition of 'if'");
    Type then = typeOf(choice.then());
    Type otherwise = typeOf(choice.otherwise());
    if (then != otherwise) {
      throw Rejected.at(
          choice.otherwise().span(),
          "this 'else' branch has type " + otherwise + ", but the 'then' branch has type " + then,
          "both branches must have the same type, since either may give the value of the 'if'");
    }
    return then;
  }

  private Type require(Expr expr, Type wanted, String role) {
    Type found = typeOf(expr);
    if (found != wanted) {
      throw Rejected.at(
          expr.span(),
          role + " must have type " + wanted + ", but this has type " + found,
          hint(wanted, found));
    }
    return found;
  }

  private static String hint(Type wanted, Type found) {
    if (found == Type.UNIT) {
      return "'set', 'print', 'while' and 'skip' do something, but give no value";
    }
    return switch (wanted) {
      case UNIT -> "its value would be lost; print it, or keep it with 'set'";
      case BOOL -> "a number is not a truth value; compare it, as in x >= 1";
      case INT -> "a truth value is not a number; turn it into one with (if ... then 1 else 0)";
    };
  }
}
