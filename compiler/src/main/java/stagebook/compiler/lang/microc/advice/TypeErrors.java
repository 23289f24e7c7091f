package stagebook.compiler.lang.microc.advice;

import stagebook.compiler.lang.c.Declaration;
import stagebook.compiler.lang.c.Expr;
import stagebook.compiler.lang.c.FunctionDef;
import stagebook.compiler.lang.c.Stmt;
import stagebook.compiler.lang.c.Type.Base;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;

/** What the type checker says. */
public final class TypeErrors {
  private static final int LONGEST = 30;

  private TypeErrors() {}

  public static String valueOf(Expr.Access variable) {
    return "the value of " + Words.quote(variable.span().code());
  }

  public static String argument(Declaration parameter, FunctionDef callee) {
    return "the argument " + Words.quote(parameter.name()) + " of " + Words.quote(callee.name());
  }

  public static Rejected mismatch(Expr expr, Base found, Base wanted, String role) {
    return Rejected.at(
        expr.span(),
        role + " must be " + a(wanted) + ", but this is " + a(found),
        hint(expr, found, role));
  }

  private static String hint(Expr expr, Base found, String role) {
    String text = expr.span().excerpt(LONGEST);
    if (found.equals(Base.VOID)) {
      return "it gives no value, so call it in a statement of its own";
    }
    if (role.contains("'print")) {
      return found.equals(Base.BOOL) ? "printb prints a bool" : "print prints an int";
    }
    if (found.equals(Base.BOOL)) {
      return expr instanceof Expr.Binary && role.matches("an operand of '[<>]=?'")
          ? "comparisons do not chain; write a < b && b < c"
          : "a bool is no number; use 'if' to choose one";
    }
    return switch (expr) {
      case Expr.Assign assign -> "'=' assigns; to compare two values, write ==";
      case Expr.Constant constant -> "write " + (constant.value() != 0);
      default ->
          role.endsWith("'!'")
              ? "'!' binds tightest; write " + text + " == 0, or put a comparison in brackets"
              : "a number is neither true nor false; compare it: " + text + " != 0";
    };
  }

  public static Rejected incomparable(Expr.Binary test, Base left, Base right) {
    return Rejected.at(
        test.sign(),
        Words.quote(test.op().symbol()) + " cannot compare " + a(left) + " with " + a(right),
        "both sides must be ints, or both bools");
  }

  public static Rejected wrongResult(Stmt.Return exit, Base given, FunctionDef function) {
    String name = Words.quote(function.name());
    if (function.isVoid()) {
      return Rejected.at(
          exit.span(),
          name + " is void, but this returns " + a(given),
          "write return; or make the function " + given.name());
    }
    Base wanted = new Base(function.returns());
    String role = "the result of " + name;
    return exit.value()
        .map(value -> mismatch(value, given, wanted, role))
        .orElseGet(
            () ->
                Rejected.at(
                    exit.span(),
                    role + " must be " + a(wanted) + ", but this returns none",
                    "write return " + wanted.show(0) + "; or make the function void"));
  }

  public static Rejected voidVariable(Declaration variable) {
    return Rejected.at(
        variable.span(),
        "the variable " + Words.quote(variable.name()) + " cannot be void",
        "make it int or bool; only a function's result can be void");
  }

  public static Rejected afterReturn(Stmt statement) {
    return Rejected.at(
        statement.span(),
        "this statement follows a 'return', so it can never run",
        "remove it, or put the 'return' under an 'if'");
  }

  public static Rejected boolWithoutTypes(Expr place, String role) {
    return Rejected.at(
        place.span(),
        role + " must be a bool, but this code has no types",
        "give its cell's functions types, as in int main() { ... }");
  }

  private static String a(Base type) {
    return (type.equals(Base.INT) ? "an " : type.equals(Base.BOOL) ? "a " : "") + type.name();
  }
}
