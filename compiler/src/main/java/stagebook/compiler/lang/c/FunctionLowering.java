package stagebook.compiler.lang.c;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import stagebook.compiler.middle.ir.Atom;
import stagebook.compiler.middle.ir.BinaryOp;
import stagebook.compiler.middle.ir.Const;
import stagebook.compiler.middle.ir.Instr;
import stagebook.compiler.middle.ir.IrBuilder;
import stagebook.compiler.middle.ir.Location;
import stagebook.compiler.middle.ir.Primitive;
import stagebook.compiler.middle.ir.Procedure;
import stagebook.compiler.middle.ir.Var;
import stagebook.vm.base.Span;
import stagebook.vm.code.Origin;
import stagebook.vm.code.Role;

/**
 * One function of MicroC or micro-C in the IR. A parameter or local becomes a variable of the IR,
 * unless its address is taken: then it lives in the frame, as array elements do.
 */
final class FunctionLowering {
  private final CheckedC program;
  private final IrBuilder out;
  private final IdentityHashMap<Declaration, Var> variables = new IdentityHashMap<>();
  private final IdentityHashMap<Declaration, Location.Slot> slots = new IdentityHashMap<>();
  private final IdentityHashMap<Expr, Boolean> assigns = new IdentityHashMap<>();

  private FunctionLowering(CheckedC program, FunctionDef function) {
    this.program = program;
    this.out = new IrBuilder(function.name(), function.nameSpan(), program.isEarlier(function));
  }

  static Procedure lower(CheckedC program, FunctionDef function) {
    FunctionLowering lowering = new FunctionLowering(program, function);
    function.parameters().forEach(lowering::receive);
    lowering.statement(function.body());
    lowering.out.close(new Instr.Return(Const.ZERO, lowering.out.at(function.body().closing())));
    return lowering.out.finish();
  }

  private void receive(Declaration parameter) {
    Location.Slot slot = out.parameter(parameter.name(), parameter.type().pointers());
    if (program.isPointedAt(program.symbolOf(parameter))) {
      slots.put(parameter, slot);
    } else {
      Var variable = out.variable(parameter.name(), Role.ARGUMENT, slot.pointers());
      variables.put(parameter, variable);
      out.add(new Instr.Load(variable, slot, out.at(parameter.span())));
    }
  }

  private void declare(Declaration local) {
    Symbol symbol = program.symbolOf(local);
    Origin origin = out.at(local.span());
    int pointers = local.type().pointers();
    Atom start = Const.ZERO;
    if (symbol.isArray()) {
      Location.Slot elements =
          out.slot(local.name() + "[]", Role.LOCAL, symbol.elements(), pointers);
      Var address = out.temporary();
      out.add(new Instr.Clear(elements, origin));
      out.add(new Instr.AddressOf(address, elements, origin));
      start = address;
    }
    if (program.isPointedAt(symbol)) {
      slots.put(local, out.slot(local.name(), Role.LOCAL, 1, pointers));
      out.add(new Instr.Store(slots.get(local), start, origin));
    } else {
      variables.put(local, out.variable(local.name(), Role.LOCAL, pointers));
      out.copy(variables.get(local), start, local.span());
    }
  }

  private void statement(Stmt stmt) {
    Span span = stmt.span();
    switch (stmt) {
      case Declaration local -> declare(local);
      case Stmt.Evaluate evaluate -> value(evaluate.expr());
      case Stmt.Return exit ->
          out.add(new Instr.Return(exit.value().map(this::value).orElse(Const.ZERO), out.at(span)));
      case Stmt.Block block -> out.scoped(() -> block.body().forEach(this::statement));
      case Stmt.If choice ->
          out.choice(
              test(choice.condition()),
              () -> statement(choice.then()),
              () -> statement(choice.otherwise()),
              span);
      case Stmt.While loop -> out.loop(test(loop.condition()), () -> statement(loop.body()), span);
      case Stmt.For loop -> {
        loop.setUp().forEach(this::statement);
        out.loop(
            loop.condition().map(this::test).orElse((yes, no) -> out.jump(yes, span)),
            () -> loop.round().forEach(this::statement),
            span);
      }
      case Stmt.DoWhile loop -> {
        int again = out.newLabel();
        int end = out.newLabel();
        out.place(again);
        statement(loop.body());
        jump(loop.condition(), again, end);
        out.place(end);
      }
      case Stmt.Switch choice -> cases(choice);
    }
  }

  private void cases(Stmt.Switch choice) {
    Atom subject = value(choice.subject());
    int end = out.newLabel();
    for (Stmt.Switch.Case one : choice.cases()) {
      int here = out.newLabel();
      int next = out.newLabel();
      Atom same = out.binary(BinaryOp.EQUAL, subject, new Const(one.value()), one.label());
      out.branch(same, here, next, one.label());
      out.place(here);
      statement(one.body());
      out.jump(end, one.body().closing());
      out.place(next);
    }
    statement(choice.otherwise());
    out.jump(end, choice.span());
    out.place(end);
  }

  private IrBuilder.Test test(Expr condition) {
    return (yes, no) -> jump(condition, yes, no);
  }

  /** Where only the truth of a condition matters, !, && and || need no values: they are jumps. */
  private void jump(Expr condition, int yes, int no) {
    switch (condition) {
      case Expr.Not not -> jump(not.operand(), no, yes);
      case Expr.And and -> {
        int second = out.newLabel();
        jump(and.left(), second, no);
        out.place(second);
        jump(and.right(), yes, no);
      }
      case Expr.Or or -> {
        int second = out.newLabel();
        jump(or.left(), yes, second);
        out.place(second);
        jump(or.right(), yes, no);
      }
      default -> out.branch(value(condition), yes, no, condition.span());
    }
  }

  private Atom value(Expr expr) {
    Span span = expr.span();
    return switch (expr) {
      case Expr.Constant constant -> new Const(constant.value());
      case Expr.Access access ->
          inVariable(access)
              .map(Atom.class::cast)
              .orElseGet(() -> out.load(location(access), span));
      case Expr.Truth truth -> new Const(truth.word());
      case Expr.Assign assign -> assign(assign);
      case Expr.Update update -> update(update);
      case Expr.Binary binary -> operation(binary, value(binary.left()));
      case Expr.Call call -> out.call(call.function(), arguments(call.arguments()), span);
      case Expr.Print print -> {
        Atom printed = value(print.value());
        out.apply(
            program.dialect().afterPrint().equals(" ") ? Primitive.WRITE : Primitive.PRINT,
            span,
            printed);
        yield printed;
      }
      case Expr.Println println -> {
        out.apply(Primitive.NEW_LINE, span);
        yield new Const('\n');
      }
      case Expr.Not not -> out.binary(BinaryOp.EQUAL, value(not.operand()), Const.ZERO, span);
      case Expr.Negate negate ->
          out.binary(BinaryOp.SUBTRACT, Const.ZERO, value(negate.operand()), span);
      case Expr.AddressOf address -> addressOf(location(address.target()), span);
      case Expr.And and ->
          out.either(test(and.left()), () -> value(and.right()), () -> Const.ZERO, span);
      case Expr.Or or ->
          out.either(test(or.left()), () -> Const.ONE, () -> value(or.right()), span);
      case Expr.Conditional choice ->
          out.either(
              test(choice.condition()),
              () -> value(choice.then()),
              () -> value(choice.otherwise()),
              span);
    };
  }

  /** The rest of an operation whose left operand has been worked out. */
  private Atom operation(Expr.Binary binary, Atom left) {
    Var result =
        out.binary(
            operator(binary.op()),
            before(binary.right(), left),
            value(binary.right()),
            binary.site());
    return binary.op() == Operator.OR
        ? out.binary(BinaryOp.UNEQUAL, result, Const.ZERO, binary.span())
        : result;
  }

  private Atom assign(Expr.Assign assign) {
    Optional<Var> variable = inVariable(assign.target());
    if (variable.isPresent()) {
      out.copy(variable.get(), value(assign.value()), assign.span());
      return variable.get();
    }
    Location place = locationBefore(assign.value(), assign.target());
    return store(place, value(assign.value()), assign.target(), assign);
  }

  private Atom update(Expr.Update update) {
    boolean givesOld = update.form() == Expr.Update.Form.POSTFIX;
    Optional<Var> variable = inVariable(update.target());
    if (variable.isPresent()) {
      Atom result = givesOld ? out.fixed(variable.get(), update.span()) : variable.get();
      out.copy(variable.get(), operation(update.operation(), variable.get()), update.span());
      return result;
    }
    Location place = locationBefore(update.operand(), update.target());
    Atom old = out.load(place, update.target().span());
    Atom stored = store(place, operation(update.operation(), old), update.target(), update);
    return givesOld ? old : stored;
  }

  private Atom store(Location place, Atom value, Expr.Access target, Expr whole) {
    Span span = place instanceof Location.Pointed ? target.span() : whole.span();
    out.add(new Instr.Store(place, value, out.at(span)));
    return value;
  }

  /** The arguments' values, first one first, whichever way round the language evaluates them. */
  private List<Atom> arguments(List<Expr> written) {
    boolean backwards = program.dialect().argumentsBackwards();
    List<Expr> inTurn = backwards ? written.reversed() : written;
    int lastAssigning = inTurn.size() - 1;
    while (lastAssigning >= 0 && !assigns(inTurn.get(lastAssigning))) {
      lastAssigning--;
    }
    List<Atom> values = new ArrayList<>();
    for (Expr argument : inTurn) {
      values.add(
          values.size() < lastAssigning
              ? out.fixed(value(argument), argument.span())
              : value(argument));
    }
    return backwards ? values.reversed() : values;
  }

  private Optional<Var> inVariable(Expr.Access access) {
    return access instanceof Expr.Name name
        ? Optional.ofNullable(variables.get(program.symbolOf(name).declaration()))
        : Optional.empty();
  }

  private Location location(Expr.Access access) {
    return switch (access) {
      case Expr.Name name -> {
        Symbol symbol = program.symbolOf(name);
        yield symbol.isGlobal()
            ? new Location.Global(symbol.name(), symbol.offset())
            : Objects.requireNonNull(slots.get(symbol.declaration()));
      }
      case Expr.Deref deref -> new Location.Pointed(value(deref.pointer()));
      case Expr.Index index ->
          new Location.Pointed(
              out.binary(
                  BinaryOp.ADD,
                  before(index.index(), value(index.array())),
                  value(index.index()),
                  index.span()));
    };
  }

  private Atom addressOf(Location location, Span span) {
    return switch (location) {
      case Location.Global global -> new Const(global.address());
      case Location.Pointed pointed -> pointed.address();
      case Location.Slot slot -> {
        Var address = out.temporary();
        out.add(new Instr.AddressOf(address, slot, out.at(span)));
        yield address;
      }
      default -> throw new IllegalArgumentException("C has no heap, and so no " + location);
    };
  }

  /** A value that must stay as it is while {@code later} runs. */
  private Atom before(Expr later, Atom value) {
    return value instanceof Var && assigns(later) ? out.fixed(value, later.span()) : value;
  }

  /** A place that must stay where it is while {@code later} runs. */
  private Location locationBefore(Expr later, Expr.Access access) {
    Location place = location(access);
    return place instanceof Location.Pointed(Atom address)
        ? new Location.Pointed(before(later, address))
        : place;
  }

  private boolean assigns(Expr expr) {
    Boolean known = assigns.get(expr);
    if (known == null) {
      known = expr.written().flatMap(this::inVariable).isPresent();
      for (Expr part : expr.parts()) {
        known = known || assigns(part);
      }
      assigns.put(expr, known);
    }
    return known;
  }

  /** A bool is 0 or 1, so arithmetic serves for logic. */
  private static BinaryOp operator(Operator op) {
    return switch (op) {
      case ADD, OR -> BinaryOp.ADD;
      case SUBTRACT -> BinaryOp.SUBTRACT;
      case MULTIPLY, AND -> BinaryOp.MULTIPLY;
      case DIVIDE -> BinaryOp.DIVIDE;
      case REMAINDER -> BinaryOp.REMAINDER;
      case EQUAL -> BinaryOp.EQUAL;
      case NOT_EQUAL -> BinaryOp.UNEQUAL;
      case LESS -> BinaryOp.LESS;
      case AT_MOST -> BinaryOp.AT_MOST;
      case GREATER -> BinaryOp.GREATER;
      case AT_LEAST -> BinaryOp.AT_LEAST;
    };
  }
}
