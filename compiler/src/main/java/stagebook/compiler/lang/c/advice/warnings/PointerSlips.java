package stagebook.compiler.lang.c.advice.warnings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import stagebook.compiler.lang.c.Declaration;
import stagebook.compiler.lang.c.Expr;
import stagebook.compiler.lang.c.FunctionDef;
import stagebook.compiler.lang.c.Names;
import stagebook.compiler.lang.c.Node;
import stagebook.compiler.lang.c.Operator;
import stagebook.compiler.lang.c.Stmt;
import stagebook.compiler.lang.c.Symbol;
import stagebook.compiler.lang.c.Type;
import stagebook.compiler.lang.c.Unit;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;
import stagebook.vm.code.Role;

/**
 * Warns where a number is taken for an address. micro-C checks no types and an int may hold an
 * address, so each rule asks for more than a clash of types.
 */
final class PointerSlips {
  private final Names names;
  private final Map<String, FunctionDef> functions = new HashMap<>();
  private final Map<Declaration, Expr.Name> lastMentions = new HashMap<>();
  private final Set<Declaration> changed = new HashSet<>();
  private final Set<Declaration> mayHoldAddress = new HashSet<>();
  private final Set<Declaration> reported = new HashSet<>();
  private final List<Diagnostic> warnings = new ArrayList<>();

  private PointerSlips(Names names) {
    this.names = names;
  }

  /** {@code nodes} are all those of the unit, in the order of its text. */
  static List<Diagnostic> warnings(Unit unit, List<Node> nodes, Names names) {
    PointerSlips check = new PointerSlips(names);
    unit.functions().forEach(function -> check.functions.put(function.name(), function));
    nodes.forEach(check::note);
    nodes.forEach(check::visit);
    return check.warnings;
  }

  private void note(Node node) {
    if (node instanceof Expr.Name name) {
      variable(name).ifPresent(variable -> lastMentions.put(variable, name));
    } else if (node instanceof Expr.AddressOf address) {
      variable(address.target()).ifPresent(changed::add);
      variable(address.target()).ifPresent(mayHoldAddress::add);
    } else if (node instanceof Expr.Update update) {
      variable(update.target()).ifPresent(changed::add);
      if (!(update.operand() instanceof Expr.Constant)) {
        variable(update.target()).ifPresent(mayHoldAddress::add);
      }
    } else if (node instanceof Expr.Assign assign) {
      variable(assign.target()).ifPresent(changed::add);
      if (!(assign.value() instanceof Expr.Constant constant && constant.value() >= 0)) {
        variable(assign.target()).ifPresent(mayHoldAddress::add);
      }
    }
  }

  private void visit(Node node) {
    Job.checkpoint();
    switch (node) {
      case Expr.Binary binary -> checkPower(binary);
      case Expr.Deref deref -> checkSet(deref.pointer());
      case Expr.Index index -> checkSet(index.array());
      case Expr.Assign assign -> checkLostStore(assign);
      case Expr.Call call -> checkArguments(call);
      case Stmt.While loop -> checkBound(loop.condition(), loop.body());
      case Stmt.For loop -> checkBound(loop.test(), loop.body());
      case Stmt.Evaluate statement -> checkMovedPointer(statement.expr());
      default -> {}
    }
  }

  private void checkPower(Expr.Binary product) {
    Span sign = product.sign();
    if (sign.source().code().startsWith("**", sign.start())
        && product.right() instanceof Expr.Deref deref
        && (deref.pointer() instanceof Expr.Constant || isInt(deref.pointer()))) {
      warn(
          sign.to(deref.span()),
          "there is no power operator: this multiplies by the word at address "
              + deref.pointer().span().excerpt(30),
          "write x * x for a square, or multiply in a loop");
    }
  }

  private void checkSet(Expr pointer) {
    variable(pointer, Role.LOCAL)
        .filter(local -> local.type() instanceof Type.Pointer && !changed.contains(local))
        .filter(reported::add)
        .ifPresent(
            local ->
                warn(
                    pointer.span(),
                    "nothing sets " + Words.quote(local.name()) + ", so it points at address 0",
                    "point it at a variable first: " + pointer.span().excerpt(30) + " = &...;"));
  }

  private void checkLostStore(Expr.Assign assign) {
    boolean isNumber =
        (assign.value() instanceof Expr.Constant constant && constant.value() >= 0)
            || isInt(assign.value());
    variable(assign.target(), Role.ARGUMENT)
        .filter(pointer -> isNumber && pointer.type().pointers() == 1)
        .filter(pointer -> assign.target().equals(lastMentions.get(pointer)))
        .ifPresent(
            pointer ->
                warn(
                    assign.span(),
                    "this changes the pointer itself, and not what it points at",
                    "did you mean *" + assign.span().excerpt(40) + "?"));
  }

  private void checkMovedPointer(Expr statement) {
    if (statement instanceof Expr.Deref(Expr.Update step, Span whole)
        && step.form() == Expr.Update.Form.POSTFIX) {
      warn(
          whole,
          "this moves the pointer, and does not change what it points at",
          "did you mean (*" + step.target().span().excerpt(30) + ")" + step.sign().code() + "?");
    }
  }

  private void checkArguments(Expr.Call call) {
    FunctionDef callee = functions.get(call.function());
    for (int at = 0; callee != null && at < call.arguments().size(); at++) {
      Expr argument = call.arguments().get(at);
      if (callee.parameters().get(at).type() instanceof Type.Pointer
          && isInt(argument)
          && variable(argument, Role.LOCAL)
              .filter(local -> !mayHoldAddress.contains(local))
              .isPresent()) {
        String name = argument.span().excerpt(30);
        warn(
            argument.span(),
            Words.quote(callee.name())
                + " takes an address, but is given the value of "
                + Words.quote(name),
            "did you mean &" + name + "?");
      }
    }
  }

  /** A loop up to and including an array's length, which starts with a store to the element. */
  private void checkBound(Expr condition, Stmt body) {
    Stmt first =
        body instanceof Stmt.Block block && !block.body().isEmpty()
            ? block.body().getFirst()
            : body;
    if (condition instanceof Expr.Binary test
        && test.op() == Operator.AT_MOST
        && test.left() instanceof Expr.Name counter
        && test.right() instanceof Expr.Constant bound
        && first instanceof Stmt.Evaluate(Expr.Assign store, Span statement)
        && store.target() instanceof Expr.Index element
        && variable(element.index()).equals(variable(counter))
        && variable(element.array())
            .filter(array -> array.span().source().equals(statement.source()))
            .filter(
                array ->
                    array.type() instanceof Type.Array type
                        && type.length().orElse(-1) == bound.value())
            .isPresent()
        && variable(element.array(), Role.ARGUMENT).isEmpty()) {
      String array = element.array().span().excerpt(30);
      warn(
          test.span(),
          "the last round stores into %s[%s], which is where %1$s keeps its own address"
              .formatted(array, bound.value()),
          "the elements are numbered from 0 to "
              + (bound.value() - 1)
              + "; write < in place of <=");
    }
  }

  private boolean isInt(Expr expr) {
    return variable(expr).filter(variable -> variable.type().pointers() == 0).isPresent();
  }

  private Optional<Declaration> variable(Expr expr) {
    return expr instanceof Expr.Name name
        ? Optional.ofNullable(names.uses().get(name))
        : Optional.empty();
  }

  private Optional<Declaration> variable(Expr expr, Role role) {
    return variable(expr)
        .map(names.locals()::get)
        .filter(symbol -> symbol.role() == role)
        .map(Symbol::declaration);
  }

  private void warn(Span span, String message, String hint) {
    warnings.add(Diagnostic.warning(span, message, hint));
  }
}
