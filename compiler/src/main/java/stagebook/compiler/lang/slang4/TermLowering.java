package stagebook.compiler.lang.slang4;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import stagebook.compiler.lang.slang4.ast.Infix;
import stagebook.compiler.lang.slang4.ast.Prefix;
import stagebook.compiler.lang.slang4.typed.Blueprint;
import stagebook.compiler.lang.slang4.typed.Symbol;
import stagebook.compiler.lang.slang4.typed.Term;
import stagebook.compiler.lang.slang4.typed.Type;
import stagebook.compiler.lang.slang4.typed.TypedItem;
import stagebook.compiler.middle.ir.Atom;
import stagebook.compiler.middle.ir.BinaryOp;
import stagebook.compiler.middle.ir.CodeLabel;
import stagebook.compiler.middle.ir.Const;
import stagebook.compiler.middle.ir.Instr;
import stagebook.compiler.middle.ir.IrBuilder;
import stagebook.compiler.middle.ir.Location;
import stagebook.compiler.middle.ir.ObjectKind;
import stagebook.compiler.middle.ir.Primitive;
import stagebook.compiler.middle.ir.Var;
import stagebook.vm.base.Span;
import stagebook.vm.code.Origin;
import stagebook.vm.code.Tagged;

/** Lowers the terms of one procedure. A variable of the IR is a heap pointer if its type is. */
final class TermLowering {
  // The fields that the code itself looks at.
  private static final int CODE = 1;
  private static final int TABLE = 1;
  private static final int TAG = 1;
  private static final int VALUE = 2;

  private final Lifted program;
  private final IrBuilder out;
  private final Storage storage;
  private final Set<Term> tailCalls;

  TermLowering(Lifted program, IrBuilder out, Storage storage, Set<Term> tailCalls) {
    this.program = program;
    this.out = out;
    this.storage = storage;
    this.tailCalls = tailCalls;
  }

  /** An item's value, which for a declaration is {@code ()}. */
  Atom item(TypedItem item) {
    if (item instanceof TypedItem.Define(Symbol global, Term value, Span span)) {
      storage.declare(global, value(value), span);
      return Const.ZERO;
    }
    return value(((TypedItem.Evaluate) item).term());
  }

  /** Adds the code of a term, and returns the operand that then has its value. */
  Atom value(Term term) {
    Atom value = evaluate(term);
    return hasValue(term) ? value : Const.ZERO;
  }

  /** {@code ()} is always 0. No run gets a value of {@code never}, so 0 may stand for a pointer. */
  private static boolean hasValue(Term term) {
    Type type = term.type().unfolded();
    return type != Type.Basic.UNIT && type != Type.Basic.NEVER;
  }

  private Atom evaluate(Term term) {
    Span span = term.span();
    return switch (term) {
      case Term.Constant constant -> isPointer(term) ? Const.NULL : new Const(constant.value());
      case Term.Input input -> define(new Instr.NextInput(out.temporary(), out.at(span)));
      case Term.Name name -> storage.read(name);
      case Term.Frame frame -> storage.frame(frame);
      case Term.Read read -> out.fixed(storage.read(read.variable()), span);
      case Term.Unary(Prefix op, Term operand, Span at) ->
          op == Prefix.NOT
              ? out.binary(BinaryOp.EQUAL, value(operand), Const.ZERO, span)
              : out.binary(BinaryOp.SUBTRACT, Const.ZERO, value(operand), span);
      case Term.Binary binary -> binary(binary);
      case Term.Ascribe ascribe -> value(ascribe.value());
      case Term.Sequence sequence -> values(sequence.steps()).getLast();
      case Term.If choice ->
          either(
              term,
              test(choice.condition()),
              () -> value(choice.then()),
              () -> value(choice.otherwise()));
      case Term.Let let -> {
        storage.declare(let.symbol(), value(let.value()), let.symbol().span());
        yield value(let.body());
      }
      case Term.Build build -> build(build);
      case Term.Field field ->
          out.load(new Location.Field(value(field.target()), field.index()), isPointer(term), span);
      case Term.Deref deref ->
          out.load(new Location.Contents(value(deref.ref())), isPointer(term), span);
      case Term.Case choice -> cases(choice);
      case Term.Try attempt -> attempt(attempt);
      case Term.Raise raise -> {
        out.raise(value(raise.value()), span);
        yield Const.ZERO;
      }
      case Term.Call call -> call(term, label(call.function()), values(call.arguments()));
      case Term.Apply apply -> {
        List<Atom> arguments = values(apply.parts());
        yield call(term, out.load(new Location.Field(arguments.getFirst(), CODE), span), arguments);
      }
      case Term.Send send -> {
        List<Atom> arguments = values(send.parts());
        Var table = out.load(new Location.Field(arguments.getFirst(), TABLE), true, span);
        yield call(term, out.load(new Location.Field(table, send.index()), span), arguments);
      }
      case Term.Command command -> {
        execute(command);
        yield Const.ZERO;
      }
      case Term.Nested nested -> throw new IllegalArgumentException("this is not lifted");
    };
  }

  private void execute(Term.Command command) {
    Span span = command.span();
    switch (command) {
      case Term.Print(Term printed, Span at) -> {
        boolean truth = printed.type().unfolded() == Type.Basic.BOOL;
        out.apply(truth ? Primitive.PRINT_BOOL : Primitive.PRINT, span, value(printed));
      }
      case Term.While loop -> out.loop(test(loop.condition()), () -> value(loop.body()), span);
      case Term.Assign assign -> {
        Location contents = new Location.Contents(value(assign.ref()));
        out.add(new Instr.Store(contents, value(assign.value()), out.at(span)));
      }
      case Term.Write write -> storage.write(write.variable(), value(write.value()), span);
    }
  }

  private List<Atom> values(List<Term> terms) {
    List<Atom> values = new ArrayList<>();
    terms.forEach(term -> values.add(value(term)));
    return values;
  }

  private Atom binary(Term.Binary term) {
    if (term.op() == Infix.AND) {
      return either(term, test(term.left()), () -> value(term.right()), () -> Const.ZERO);
    }
    if (term.op() == Infix.OR) {
      return either(term, test(term.left()), () -> Const.ONE, () -> value(term.right()));
    }
    Operation operation = operation(term);
    Span span = term.op() == Infix.DIVIDE || term.op() == Infix.MOD ? term.operator() : term.span();
    return out.binary(operation.op(), operation.left(), operation.right(), span);
  }

  private record Operation(BinaryOp op, Atom left, Atom right) {}

  /** Evaluates both operands, and says what is left to do with them. */
  private Operation operation(Term.Binary term) {
    Atom a = value(term.left());
    Atom b = value(term.right());
    return switch (term.op()) {
      case PLUS -> new Operation(BinaryOp.ADD, a, b);
      case MINUS -> new Operation(BinaryOp.SUBTRACT, a, b);
      case TIMES -> new Operation(BinaryOp.MULTIPLY, a, b);
      case DIVIDE -> new Operation(BinaryOp.DIVIDE, a, b);
      case MOD -> new Operation(BinaryOp.REMAINDER, a, b);
      case EQUAL -> new Operation(BinaryOp.EQUAL, a, b);
      case UNEQUAL -> new Operation(BinaryOp.UNEQUAL, a, b);
      case LESS -> ordering(BinaryOp.LESS, a, b, term.span());
      case AT_LEAST -> ordering(BinaryOp.AT_LEAST, a, b, term.span());
      case GREATER -> ordering(BinaryOp.LESS, b, a, term.span());
      case AT_MOST -> ordering(BinaryOp.AT_LEAST, b, a, term.span());
      case AND, OR -> throw new IllegalArgumentException(term.op() + " may skip an operand");
    };
  }

  /** An ordering tests the wrapped difference. */
  private Operation ordering(BinaryOp op, Atom left, Atom right, Span span) {
    return new Operation(op, out.binary(BinaryOp.SUBTRACT, left, right, span), Const.ZERO);
  }

  private IrBuilder.Test test(Term condition) {
    return (yes, no) -> jump(condition, yes, no);
  }

  /** Lowers a condition to jumps, so that its truth value is never made. */
  private void jump(Term condition, int yes, int no) {
    switch (condition) {
      case Term.Unary not when not.op() == Prefix.NOT -> jump(not.operand(), no, yes);
      case Term.Binary both when both.op().mayStopShort() -> {
        int right = out.newLabel();
        jump(
            both.left(), both.op() == Infix.AND ? right : yes, both.op() == Infix.AND ? no : right);
        out.place(right);
        jump(both.right(), yes, no);
      }
      case Term.Binary comparison -> {
        Operation test = operation(comparison);
        out.add(
            new Instr.Branch(
                test.op(), test.left(), test.right(), yes, no, out.at(condition.span())));
      }
      default -> out.branch(value(condition), yes, no, condition.span());
    }
  }

  private Atom either(
      Term whole, IrBuilder.Test test, Supplier<Atom> then, Supplier<Atom> otherwise) {
    Atom result = resultOf(whole);
    out.choice(
        test,
        () -> deliver(then.get(), result, whole),
        () -> deliver(otherwise.get(), result, whole),
        whole.span());
    return result;
  }

  private Atom cases(Term.Case choice) {
    Atom sum = value(choice.subject());
    Span span = choice.subject().span();
    return either(
        choice,
        (left, right) ->
            out.branch(out.load(new Location.Field(sum, TAG), span), left, right, span),
        () -> arm(choice.left(), sum),
        () -> arm(choice.right(), sum));
  }

  private Atom arm(Term.Arm arm, Atom sum) {
    Symbol parameter = arm.parameter();
    if (!Storage.isNameless(parameter)) {
      Var value =
          out.load(
              new Location.Field(sum, VALUE),
              program.isPointer(parameter.type()),
              parameter.span());
      storage.declare(parameter, value, parameter.span());
    }
    return value(arm.body());
  }

  private Atom attempt(Term.Try attempt) {
    Atom result = resultOf(attempt);
    int handler = out.newLabel();
    int end = out.newLabel();
    out.guarded(handler, () -> deliver(value(attempt.body()), result, attempt), attempt.span());
    out.jump(end, attempt.span());
    out.place(handler);
    Symbol parameter = attempt.handler().parameter();
    Var raised = define(new Instr.Caught(out.temporary(), out.at(parameter.span())));
    storage.declare(parameter, raised, parameter.span());
    deliver(value(attempt.handler().body()), result, attempt);
    out.place(end);
    return result;
  }

  /** Where the branches of a term leave its value. */
  private Atom resultOf(Term whole) {
    return hasValue(whole) ? out.temporary(isPointer(whole)) : Const.ZERO;
  }

  /** A branch that has ended in a raise or a tail call has no value to leave. */
  private void deliver(Atom value, Atom result, Term whole) {
    if (result instanceof Var variable && out.isOpen()) {
      out.copy(variable, value, whole.span());
    }
  }

  private Atom build(Term.Build build) {
    Blueprint blueprint = build.blueprint();
    List<Atom> fields = new ArrayList<>();
    blueprint.code().forEach(function -> fields.add(label(function)));
    fields.addAll(values(build.values()));
    ObjectKind kind =
        switch (blueprint.kind()) {
          case Tagged.RF -> ObjectKind.REF;
          case Tagged.CL -> ObjectKind.CLOSURE;
          default -> ObjectKind.TUPLE;
        };
    Origin origin = out.at(build.span()).building(blueprint);
    return define(new Instr.Allocate(out.temporary(true), kind, 0, List.copyOf(fields), origin));
  }

  private Atom call(Term call, Atom callee, List<Atom> arguments) {
    if (tailCalls.contains(call)) {
      out.tailCall(callee, arguments, call.span());
      return Const.ZERO;
    }
    return out.call(callee, arguments, isPointer(call), call.span());
  }

  private Var define(Instr.Definition definition) {
    out.add(definition);
    return definition.target();
  }

  private CodeLabel label(Symbol function) {
    return new CodeLabel(program.names().of(function));
  }

  private boolean isPointer(Term term) {
    return program.isPointer(term.type());
  }
}
