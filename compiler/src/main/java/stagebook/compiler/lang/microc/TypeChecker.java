package stagebook.compiler.lang.microc;

import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.function.Function;
import stagebook.compiler.lang.c.Declaration;
import stagebook.compiler.lang.c.Dialect;
import stagebook.compiler.lang.c.Expr;
import stagebook.compiler.lang.c.FunctionDef;
import stagebook.compiler.lang.c.NameCheck;
import stagebook.compiler.lang.c.Names;
import stagebook.compiler.lang.c.Node;
import stagebook.compiler.lang.c.Stmt;
import stagebook.compiler.lang.c.Type.Base;
import stagebook.compiler.lang.c.Unit;
import stagebook.compiler.lang.microc.advice.TypeErrors;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;

/** The type checker of typed MicroC. The names in the tree are already known. */
public final class TypeChecker {
  private final Names names;
  private final IdentityHashMap<Expr, Base> types = new IdentityHashMap<>();
  private FunctionDef function;

  private TypeChecker(Names names) {
    this.names = names;
    this.function = names.entry();
  }

  /** The type of each expression in a text with types, and in the earlier functions with types. */
  public static Function<Expr, Base> check(Unit unit, Names names) {
    TypeChecker checker = new TypeChecker(names);
    unit.globals().forEach(TypeChecker::variable);
    for (FunctionDef function : names.functions().values()) {
      try {
        checker.function(function);
      } catch (Rejected rejected) {
        throw function.span().source().equals(unit.span().source())
            ? rejected
            : NameCheck.inEarlier(function, rejected);
      }
    }
    return expr -> checker.types.getOrDefault(expr, Base.INT);
  }

  private void function(FunctionDef next) {
    function = next;
    if (function.hasTypes() || (isCell() && names.dialect().equals(Dialect.TYPED_MICROC))) {
      function.parameters().forEach(TypeChecker::variable);
      statement(function.body());
    } else {
      function.walk(this::untyped);
    }
  }

  private boolean isCell() {
    return function.name().equals(FunctionDef.CELL);
  }

  private static void variable(Declaration variable) {
    if (variable.type().equals(Base.VOID)) {
      throw TypeErrors.voidVariable(variable);
    }
  }

  private void statement(Stmt statement) {
    Job.checkpoint();
    switch (statement) {
      case Declaration local -> variable(local);
      case Stmt.Evaluate evaluate -> typeOf(evaluate.expr());
      case Stmt.Return exit -> {
        Base given = exit.value().map(this::typeOf).orElse(Base.VOID);
        if (!isCell() && !given.equals(resultOf(function))) {
          throw TypeErrors.wrongResult(exit, given, function);
        }
      }
      case Stmt.Block block -> {
        for (int at = 0; at < block.body().size(); at++) {
          if (at > 0 && endsInReturn(block.body().get(at - 1))) {
            throw TypeErrors.afterReturn(block.body().get(at));
          }
          statement(block.body().get(at));
        }
      }
      case Stmt.If choice -> {
        condition(choice.condition());
        statement(choice.then());
        statement(choice.otherwise());
      }
      case Stmt.While loop -> {
        condition(loop.condition());
        statement(loop.body());
      }
      case Stmt.For loop -> {
        loop.first().ifPresent(this::typeOf);
        loop.condition().ifPresent(this::condition);
        loop.step().ifPresent(this::typeOf);
        statement(loop.body());
      }
      case Stmt.OnlyInUc other -> throw new IllegalArgumentException("this is not MicroC");
    }
  }

  /** Nested blocks count as one. */
  private static boolean endsInReturn(Stmt statement) {
    return statement instanceof Stmt.Block block
        ? !block.body().isEmpty() && endsInReturn(block.body().getLast())
        : statement instanceof Stmt.Return;
  }

  private void condition(Expr condition) {
    require(condition, Base.BOOL, "a condition");
  }

  private Base typeOf(Expr expr) {
    Job.checkpoint();
    Base type =
        switch (expr) {
          case Expr.Constant constant -> Base.INT;
          case Expr.Truth truth -> Base.BOOL;
          case Expr.Name name -> declared(name);
          case Expr.Negate negate -> require(negate.operand(), Base.INT, "the operand of '-'");
          case Expr.Not not -> require(not.operand(), Base.BOOL, "the operand of '!'");
          case Expr.Binary binary -> binary(binary);
          case Expr.Assign assign ->
              require(assign.value(), typeOf(assign.target()), TypeErrors.valueOf(assign.target()));
          case Expr.Print print -> {
            Base wanted = print.function().equals("print") ? Base.INT : Base.BOOL;
            require(print.value(), wanted, "the argument of " + Words.quote(print.function()));
            yield Base.VOID;
          }
          case Expr.Call call -> {
            FunctionDef callee = callee(call);
            for (int at = 0; at < call.arguments().size(); at++) {
              Declaration parameter = callee.parameters().get(at);
              require(
                  call.arguments().get(at),
                  (Base) parameter.type(),
                  TypeErrors.argument(parameter, callee));
            }
            yield resultOf(callee);
          }
          case Expr.OnlyInUc other -> throw new IllegalArgumentException("this is not MicroC");
        };
    types.put(expr, type);
    return type;
  }

  private Base binary(Expr.Binary binary) {
    return switch (binary.op()) {
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER -> operands(binary, Base.INT, Base.INT);
      case LESS, AT_MOST, GREATER, AT_LEAST -> operands(binary, Base.INT, Base.BOOL);
      case AND, OR -> operands(binary, Base.BOOL, Base.BOOL);
      case EQUAL, NOT_EQUAL -> {
        Base left = typeOf(binary.left());
        Base right = typeOf(binary.right());
        if (!left.equals(right) || left.equals(Base.VOID)) {
          throw TypeErrors.incomparable(binary, left, right);
        }
        yield Base.BOOL;
      }
    };
  }

  private Base operands(Expr.Binary binary, Base wanted, Base result) {
    String role = "an operand of " + Words.quote(binary.op().symbol());
    require(binary.left(), wanted, role);
    require(binary.right(), wanted, role);
    return result;
  }

  private Base require(Expr expr, Base wanted, String role) {
    Base found = typeOf(expr);
    if (!found.equals(wanted)) {
      throw TypeErrors.mismatch(expr, found, wanted, role);
    }
    return wanted;
  }

  /** In a notebook, code without types may meet code with them. It must not forge a bool. */
  private void untyped(Node node) {
    if (node instanceof Expr.Assign assign
        && declared((Expr.Name) assign.target()).equals(Base.BOOL)) {
      throw TypeErrors.boolWithoutTypes(assign, TypeErrors.valueOf(assign.target()));
    }
    if (node instanceof Expr.Call call) {
      for (Declaration parameter : callee(call).parameters()) {
        if (parameter.type().equals(Base.BOOL)) {
          throw TypeErrors.boolWithoutTypes(call, TypeErrors.argument(parameter, callee(call)));
        }
      }
    }
  }

  private Base declared(Expr.Name name) {
    return (Base) Objects.requireNonNull(names.uses().get(name)).type();
  }

  private FunctionDef callee(Expr.Call call) {
    return Objects.requireNonNull(names.functions().get(call.function()));
  }

  /** A function without types gives an int. */
  public static Base resultOf(FunctionDef function) {
    return function.hasTypes() ? new Base(function.returns()) : Base.INT;
  }
}
