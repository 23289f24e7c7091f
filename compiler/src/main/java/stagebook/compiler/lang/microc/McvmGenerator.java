package stagebook.compiler.lang.microc;

import java.util.List;
import java.util.Optional;
import stagebook.compiler.lang.c.CheckedC;
import stagebook.compiler.lang.c.Declaration;
import stagebook.compiler.lang.c.Expr;
import stagebook.compiler.lang.c.FunctionDef;
import stagebook.compiler.lang.c.Global;
import stagebook.compiler.lang.c.Operator;
import stagebook.compiler.lang.c.Stmt;
import stagebook.compiler.lang.c.Symbol;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;
import stagebook.vm.code.Assembly;
import stagebook.vm.code.Emitter;
import stagebook.vm.code.Operand;
import stagebook.vm.code.Place;
import stagebook.vm.code.Role;
import stagebook.vm.code.Scope;
import stagebook.vm.machines.mcvm.Mcvm;
import stagebook.vm.machines.mcvm.McvmOp;

/** MicroC's compiler, which gives exactly the code of the slides and tidies nothing. */
public final class McvmGenerator {
  private final CheckedC program;
  // No MicroC name starts with '_', so a function's name can be its label.
  private final Emitter out = new Emitter("_L", 1);
  private FunctionDef function;
  private int locals;

  private McvmGenerator(CheckedC program) {
    this.program = program;
    this.function = program.entry();
  }

  public static Assembly generate(CheckedC program) {
    McvmGenerator generator = new McvmGenerator(program);
    generator.program();
    return new Assembly(
        Mcvm.MACHINE,
        generator.out.instructions(),
        program.globalVariables(),
        program.hasResult() ? Optional.of(new Place.Top()) : Optional.empty());
  }

  /** Where a formal or a local lies, counted from the frame pointer. */
  public static int frameOffset(Symbol symbol, FunctionDef function) {
    int formals = function.parameters().size();
    return symbol.role() == Role.ARGUMENT
        ? Mcvm.CONVENTION.argument(symbol.offset(), formals)
        : Mcvm.CONVENTION.firstLocal(formals) + symbol.offset() - formals;
  }

  private void program() {
    program.globals().stream()
        .filter(global -> global.carried().isPresent())
        .forEach(global -> out.carried(() -> carryIn(global)));
    call(program.entry().name(), List.of(), Span.NONE);
    out.emit(Span.NONE, "end of the program", McvmOp.HLT);
    for (FunctionDef next : program.functions().reversed()) {
      function = next;
      if (program.isEarlier(function)) {
        out.carried(this::function);
      } else {
        function();
      }
    }
  }

  private void carryIn(Global global) {
    int number = global.symbol().offset();
    out.emit(
        Span.NONE,
        "the earlier value of " + global.symbol().name(),
        McvmOp.LIT,
        Operand.of(global.start(number)));
    out.emit(Span.NONE, "", McvmOp.STR, Operand.of(number));
    out.emit(Span.NONE, "", McvmOp.DRP);
  }

  private void function() {
    List<Symbol> variables = program.variablesOf(function);
    Scope scope = Scope.of(function.name());
    for (Symbol variable : variables) {
      scope = scope.with(variable.at(new Place.InFrame(frameOffset(variable, function))));
    }
    out.enter(scope);
    out.label(labelOf(function.name()));
    locals = variables.size() - function.parameters().size();
    String heading = "function " + Words.shorten(function.heading(), 40);
    Mcvm.CONVENTION.enter(out.origin(function.nameSpan(), heading), locals).forEach(out::add);
    statement(function.body());
    out.emit(
        function.body().closing(),
        "the value if no 'return' is reached",
        McvmOp.LIT,
        Operand.of(0));
    leave(function.body().closing());
  }

  private void statement(Stmt statement) {
    Span span = statement.span();
    switch (statement) {
      case Declaration madeByEnt -> {}
      case Stmt.Block block -> block.body().forEach(this::statement);
      case Stmt.Evaluate evaluate -> {
        expression(evaluate.expr());
        out.emit(evaluate.expr().span(), "", McvmOp.DRP);
      }
      case Stmt.Return exit -> {
        expression(exit.value().orElse(new Expr.Constant(0, span)));
        leave(span);
      }
      case Stmt.If choice -> {
        String otherwise = out.newLabel();
        String end = out.newLabel();
        expression(choice.condition());
        out.emit(span, "if false, skip the first branch", McvmOp.BEQ, Operand.of(otherwise));
        statement(choice.then());
        out.emit(span, "skip the 'else' branch", McvmOp.BRA, Operand.of(end));
        out.label(otherwise);
        statement(choice.otherwise());
        out.label(end);
      }
      case Stmt.While loop -> loop(loop.condition(), List.of(loop.body()), span);
      case Stmt.For loop -> {
        loop.setUp().forEach(this::statement);
        loop(loop.test(), loop.round(), span);
      }
      case Stmt.OnlyInUc other -> throw new IllegalArgumentException("this is not MicroC");
    }
  }

  /** The test comes after the body, so that each round takes only one branch. */
  private void loop(Expr condition, List<Stmt> round, Span span) {
    String begin = out.newLabel();
    String test = out.newLabel();
    out.emit(span, "go to the loop's test", McvmOp.BRA, Operand.of(test));
    out.label(begin);
    round.forEach(this::statement);
    out.label(test);
    expression(condition);
    out.emit(span, "if true, run the body", McvmOp.BNE, Operand.of(begin));
  }

  private void leave(Span span) {
    out.add(
        Mcvm.CONVENTION.leave(out.origin(span, "return"), function.parameters().size(), locals));
  }

  private void call(String callee, List<Expr> arguments, Span span) {
    Mcvm.CONVENTION.inPushOrder(arguments).forEach(this::expression);
    out.add(
        Mcvm.CONVENTION.call(
            out.origin(span, "call " + callee), labelOf(callee), arguments.size()));
  }

  private void expression(Expr expr) {
    Span span = expr.span();
    switch (expr) {
      case Expr.Constant constant -> out.emit(span, "", McvmOp.LIT, Operand.of(constant.value()));
      case Expr.Truth truth -> out.emit(span, span.code(), McvmOp.LIT, Operand.of(truth.word()));
      case Expr.Name name -> variable(name, span, "get ", McvmOp.LOD, McvmOp.LFP);
      case Expr.Assign assign -> {
        expression(assign.value());
        variable((Expr.Name) assign.target(), span, "set ", McvmOp.STR, McvmOp.SFP);
      }
      case Expr.Binary binary -> {
        expression(binary.left());
        expression(binary.right());
        out.emit(binary.site(), span.excerpt(30), instructionFor(binary.op()));
        if (binary.op() == Operator.OR) {
          compareWithZero(span, "the sum is true unless it is 0", McvmOp.NEQ);
        }
      }
      case Expr.Not not -> {
        expression(not.operand());
        compareWithZero(span, span.excerpt(30), McvmOp.EQL);
      }
      case Expr.Negate negate -> {
        out.emit(span, "", McvmOp.LIT, Operand.of(0));
        expression(negate.operand());
        out.emit(span, span.excerpt(30), McvmOp.SUB);
      }
      case Expr.Call call -> call(call.function(), call.arguments(), span);
      case Expr.Print print -> {
        expression(print.value());
        out.emit(span, print.function(), McvmOp.JSR, Operand.of(McvmOp.PRINT));
      }
      case Expr.OnlyInUc other -> throw new IllegalArgumentException("this is not MicroC");
    }
  }

  private void compareWithZero(Span span, String comment, McvmOp comparison) {
    out.emit(span, "", McvmOp.LIT, Operand.of(0));
    out.emit(span, comment, comparison);
  }

  private void variable(Expr.Name name, Span span, String verb, McvmOp global, McvmOp local) {
    Symbol symbol = program.symbolOf(name);
    int place = symbol.isGlobal() ? symbol.offset() : frameOffset(symbol, function);
    out.emit(span, verb + name.name(), symbol.isGlobal() ? global : local, Operand.of(place));
  }

  private static String labelOf(String function) {
    return function.equals(FunctionDef.CELL) ? "_cell" : function;
  }

  /** The machine has no logic, but a bool is 0 or 1, so arithmetic serves. */
  private static McvmOp instructionFor(Operator op) {
    return switch (op) {
      case ADD, OR -> McvmOp.ADD;
      case SUBTRACT -> McvmOp.SUB;
      case MULTIPLY, AND -> McvmOp.MUL;
      case DIVIDE -> McvmOp.DIV;
      case EQUAL -> McvmOp.EQL;
      case NOT_EQUAL -> McvmOp.NEQ;
      case LESS -> McvmOp.LT;
      case AT_MOST -> McvmOp.LEQ;
      case GREATER -> McvmOp.GT;
      case AT_LEAST -> McvmOp.GEQ;
      case REMAINDER -> throw new IllegalArgumentException("this is not MicroC");
    };
  }
}
