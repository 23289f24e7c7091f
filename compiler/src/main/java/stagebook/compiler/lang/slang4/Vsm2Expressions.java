package stagebook.compiler.lang.slang4;

import static stagebook.vm.machines.vsm2.Vsm2Op.ADD;
import static stagebook.vm.machines.vsm2.Vsm2Op.ASSIGN;
import static stagebook.vm.machines.vsm2.Vsm2Op.CALL;
import static stagebook.vm.machines.vsm2.Vsm2Op.CALLC;
import static stagebook.vm.machines.vsm2.Vsm2Op.CALLI;
import static stagebook.vm.machines.vsm2.Vsm2Op.CLOSURE;
import static stagebook.vm.machines.vsm2.Vsm2Op.DEREF;
import static stagebook.vm.machines.vsm2.Vsm2Op.DIV;
import static stagebook.vm.machines.vsm2.Vsm2Op.IFN;
import static stagebook.vm.machines.vsm2.Vsm2Op.IFP;
import static stagebook.vm.machines.vsm2.Vsm2Op.IFZ;
import static stagebook.vm.machines.vsm2.Vsm2Op.JMP;
import static stagebook.vm.machines.vsm2.Vsm2Op.LARG;
import static stagebook.vm.machines.vsm2.Vsm2Op.LOAD;
import static stagebook.vm.machines.vsm2.Vsm2Op.LOADF;
import static stagebook.vm.machines.vsm2.Vsm2Op.LOADG;
import static stagebook.vm.machines.vsm2.Vsm2Op.MOD;
import static stagebook.vm.machines.vsm2.Vsm2Op.MUL;
import static stagebook.vm.machines.vsm2.Vsm2Op.PICK;
import static stagebook.vm.machines.vsm2.Vsm2Op.POP;
import static stagebook.vm.machines.vsm2.Vsm2Op.PRB;
import static stagebook.vm.machines.vsm2.Vsm2Op.PRI;
import static stagebook.vm.machines.vsm2.Vsm2Op.PUSH;
import static stagebook.vm.machines.vsm2.Vsm2Op.PUSHFP;
import static stagebook.vm.machines.vsm2.Vsm2Op.PUSHFUN;
import static stagebook.vm.machines.vsm2.Vsm2Op.RAISE;
import static stagebook.vm.machines.vsm2.Vsm2Op.RDI;
import static stagebook.vm.machines.vsm2.Vsm2Op.REF;
import static stagebook.vm.machines.vsm2.Vsm2Op.STORE;
import static stagebook.vm.machines.vsm2.Vsm2Op.STOREF;
import static stagebook.vm.machines.vsm2.Vsm2Op.STOREG;
import static stagebook.vm.machines.vsm2.Vsm2Op.SUB;
import static stagebook.vm.machines.vsm2.Vsm2Op.TAIL;
import static stagebook.vm.machines.vsm2.Vsm2Op.TRY;
import static stagebook.vm.machines.vsm2.Vsm2Op.TUPLE;
import static stagebook.vm.machines.vsm2.Vsm2Op.UNTRY;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import stagebook.compiler.lang.slang4.ast.Infix;
import stagebook.compiler.lang.slang4.ast.Prefix;
import stagebook.compiler.lang.slang4.typed.Blueprint;
import stagebook.compiler.lang.slang4.typed.Routine;
import stagebook.compiler.lang.slang4.typed.Symbol;
import stagebook.compiler.lang.slang4.typed.Term;
import stagebook.compiler.lang.slang4.typed.Type;
import stagebook.vm.code.Emitter;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Operand;
import stagebook.vm.code.Origin;
import stagebook.vm.code.Place;
import stagebook.vm.code.Role;
import stagebook.vm.code.Scope;
import stagebook.vm.code.Variable;
import stagebook.vm.machines.vsm2.Vsm2Op;

/** The code of each construct within one function. Every term leaves one word on the stack. */
final class Vsm2Expressions {
  /** Slot s lies at fp + 1 + s, above the saved frame pointer and the return address. */
  private static final int BELOW_SLOTS = 1;

  private final Lifted program;
  private final Emitter out;
  private final Map<Symbol, Integer> places;
  private final Optional<Routine> function;
  private final Set<Term> tailCalls;
  private Scope scope;
  private int slotsInScope;

  /** Starts the body of a function, or with none, that of {@code _Main}. */
  Vsm2Expressions(
      Lifted program,
      Emitter out,
      Map<Symbol, Integer> places,
      Scope scope,
      Optional<Routine> function,
      Set<Term> tailCalls) {
    this.program = program;
    this.out = out;
    this.places = places;
    this.function = function;
    this.tailCalls = tailCalls;
    this.scope = scope;
    out.enter(scope);
  }

  void emit(Term term) {
    switch (term) {
      case Term.Constant constant -> op(term, PUSH, constant.value());
      case Term.Input input -> op(term, RDI);
      case Term.Name name -> load(name);
      case Term.Frame frame -> framePointer(frame);
      case Term.Read read -> load(read.variable());
      case Term.Write write -> write(write);
      case Term.Ascribe ascribe -> emit(ascribe.value());
      case Term.Binary binary -> binary(binary);
      case Term.Unary unary -> {
        emit(unary.operand());
        op(term, PUSH, unary.op() == Prefix.NOT ? 1 : 0);
        op(term, SUB);
      }
      case Term.Print print -> {
        emit(print.value());
        op(term, print.value().type().unfolded().equals(Type.Basic.BOOL) ? PRB : PRI);
        unit(term);
      }
      case Term.Sequence sequence -> {
        for (Term step : sequence.steps().subList(0, sequence.steps().size() - 1)) {
          emit(step);
          op(step, POP);
        }
        emit(sequence.steps().getLast());
      }
      case Term.If choice -> {
        emit(choice.condition());
        choose(term, IFZ, () -> emit(choice.then()), () -> emit(choice.otherwise()));
      }
      case Term.While loop -> loop(loop);
      case Term.Let let -> {
        emit(let.value());
        bind(let.symbol(), let.body());
      }
      case Term.Build build -> build(build);
      case Term.Field field -> {
        emit(field.target());
        op(term, field.label(), DEREF, field.index());
      }
      case Term.Deref deref -> {
        emit(deref.ref());
        op(term, DEREF, 1);
      }
      case Term.Assign assign -> {
        assign.parts().forEach(this::emit);
        op(term, ASSIGN);
        unit(term);
      }
      case Term.Case choice -> cases(choice);
      case Term.Raise raise -> {
        emit(raise.value());
        op(term, RAISE);
      }
      case Term.Try attempt ->
          choose(
              term,
              TRY,
              () -> {
                emit(attempt.body());
                op(term, UNTRY);
              },
              () -> bind(attempt.handler().parameter(), attempt.handler().body()));
      case Term.Call call -> call(call);
      case Term.Apply apply -> apply(apply);
      case Term.Send send -> send(send);
      case Term.Nested nested -> throw new IllegalStateException("the program is not lifted");
    }
  }

  private void binary(Term.Binary binary) {
    Runnable right = () -> emit(binary.right());
    switch (binary.op()) {
      case AND -> {
        emit(binary.left());
        choose(binary, IFZ, right, () -> op(binary, PUSH, 0));
      }
      case OR -> {
        emit(binary.left());
        choose(binary, IFZ, () -> op(binary, PUSH, 1), right);
      }
      case PLUS -> operation(binary, ADD);
      case TIMES -> operation(binary, MUL);
      case DIVIDE -> operation(binary, DIV);
      case MOD -> operation(binary, MOD);
      case MINUS -> difference(binary);
      case AT_LEAST, LESS -> {
        difference(binary);
        truth(binary, binary.op() == Infix.LESS ? IFN : IFP, 1);
      }
      case AT_MOST, GREATER -> {
        operation(binary, SUB);
        truth(binary, binary.op() == Infix.GREATER ? IFN : IFP, 1);
      }
      case EQUAL, UNEQUAL -> {
        operation(binary, SUB);
        truth(binary, IFZ, binary.op() == Infix.EQUAL ? 1 : 0);
      }
    }
  }

  private void operation(Term.Binary binary, Vsm2Op op) {
    emit(binary.left());
    emit(binary.right());
    out.emit(op == DIV || op == MOD ? binary.operator() : binary.span(), "", op);
  }

  /**
   * {@code sub} takes the lower word from the top one, so the right side should be pushed first.
   */
  private void difference(Term.Binary binary) {
    if (hasNoEffect(binary.left()) || hasNoEffect(binary.right())) {
      emit(binary.right());
      emit(binary.left());
    } else {
      operation(binary, SUB);
      op(binary, "negate", PUSH, 0);
    }
    op(binary, SUB);
  }

  private static boolean hasNoEffect(Term term) {
    return term instanceof Term.Constant || term instanceof Term.Name;
  }

  /** Replaces the top word by {@code ifTaken} if the branch jumps on it, else by the opposite. */
  private void truth(Term term, Vsm2Op branch, int ifTaken) {
    choose(term, branch, () -> op(term, PUSH, 1 - ifTaken), () -> op(term, PUSH, ifTaken));
  }

  /** {@code branch k; first; jmp m; k: second; m:} */
  private void choose(Term term, Vsm2Op branch, Runnable first, Runnable second) {
    String k = out.newLabel();
    String m = out.newLabel();
    jump(term, branch, k);
    first.run();
    jump(term, JMP, m);
    out.label(k);
    second.run();
    out.label(m);
  }

  private void loop(Term.While loop) {
    String k = out.newLabel();
    String m = out.newLabel();
    out.label(k);
    emit(loop.condition());
    jump(loop, IFZ, m);
    emit(loop.body());
    op(loop, POP);
    jump(loop, JMP, k);
    out.label(m);
    unit(loop);
  }

  /** The sum waits in the slot that the chosen arm's parameter then takes. */
  private void cases(Term.Case choice) {
    int slot = slotsInScope + 1;
    emit(choice.subject());
    op(choice, "the sum", STORE, slot);
    op(choice, LOAD, slot);
    op(choice, "its tag", DEREF, 1);
    Consumer<Term.Arm> take =
        arm -> {
          op(choice, LOAD, slot);
          op(choice, "its value", DEREF, 2);
          bind(arm.parameter(), arm.body());
        };
    choose(choice, IFZ, () -> take.accept(choice.left()), () -> take.accept(choice.right()));
  }

  /** Pops the top word into a new slot, which is in scope in the body. */
  private void bind(Symbol variable, Term body) {
    Scope outer = scope;
    int slot = ++slotsInScope;
    places.put(variable, BELOW_SLOTS + slot);
    out.emit(variable.span(), variable.name(), STORE, Operand.of(slot));
    scope =
        scope.with(
            new Variable(variable.name(), Role.LOCAL, new Place.InFrame(BELOW_SLOTS + slot)));
    out.enter(scope);
    emit(body);
    slotsInScope--;
    scope = outer;
    out.enter(scope);
  }

  private void load(Term.Name name) {
    String text = name.symbol().name();
    if (name instanceof Term.Captured captured) {
      op(name, "the closure", LARG, arity(function.orElseThrow()));
      op(name, text, DEREF, 1 + captured.index());
    } else if (name instanceof Term.Outer outer) {
      framePointer(outer.frame());
      op(name, text, LOADF, placeOf(name));
    } else if (name.symbol().isImported()) {
      out.emit(name.span(), text, LOADG, Operand.of(program.names().of(name.symbol())));
    } else if (name.symbol().isGlobal()) {
      op(name, text, LOADG, placeOf(name));
    } else if (placeOf(name) < 0) {
      op(name, text, LARG, -placeOf(name));
    } else {
      op(name, text, LOAD, placeOf(name) - BELOW_SLOTS);
    }
  }

  private void write(Term.Write write) {
    Term.Name name = write.variable();
    String text = name.symbol().name();
    if (name instanceof Term.Outer outer) {
      framePointer(outer.frame());
    }
    emit(write.value());
    if (name instanceof Term.Outer) {
      op(write, text, STOREF, placeOf(name));
    } else if (name.symbol().isGlobal()) {
      op(write, text, STOREG, placeOf(name));
    } else {
      op(write, text, STORE, placeOf(name) - BELOW_SLOTS);
    }
    unit(write);
  }

  /**
   * A static link is a frame's first argument, so it lies as far below fp as there are arguments.
   */
  private void framePointer(Term.Frame frame) {
    if (frame.links() == 0) {
      op(frame, "this frame, as a static link", PUSHFP);
      return;
    }
    Routine passed = function.orElseThrow();
    op(frame, "the static link", LARG, arity(passed));
    for (int link = 1; link < frame.links(); link++) {
      passed = Objects.requireNonNull(program.enclosing().get(passed.name()));
      op(frame, "the static link of " + passed.name(), LOADF, -arity(passed));
    }
  }

  private void build(Term.Build build) {
    Blueprint blueprint = build.blueprint();
    if (blueprint instanceof Blueprint.OfTable) {
      blueprint.code().forEach(method -> jump(build, PUSHFUN, program.names().of(method)));
    }
    build.values().forEach(this::emit);
    Origin origin = out.origin(build.span(), blueprint.title()).building(blueprint);
    Operand values = Operand.of(build.values().size());
    out.add(
        switch (blueprint) {
          case Blueprint.OfRef ref -> Instruction.of(origin, REF);
          case Blueprint.OfClosure closure ->
              Instruction.of(
                  origin, CLOSURE, Operand.of(program.names().of(closure.entry())), values);
          default -> Instruction.of(origin, TUPLE, Operand.of(blueprint.fields().size()));
        });
  }

  private void call(Term.Call call) {
    call.arguments().forEach(this::emit);
    String label = program.names().of(call.function());
    if (tailCalls.contains(call)) {
      jump(call, PUSHFUN, label);
      tail(call, call.arguments().size());
    } else {
      out.emit(call.span(), label, CALL, Operand.of(label));
    }
  }

  private void apply(Term.Apply apply) {
    int words = 1 + apply.arguments().size();
    apply.parts().forEach(this::emit);
    if (tailCalls.contains(apply)) {
      op(apply, "the closure", PICK, words);
      op(apply, "its code", DEREF, 1);
      tail(apply, words);
    } else {
      op(apply, CALLC, words);
    }
  }

  private void send(Term.Send send) {
    int words = 1 + send.arguments().size();
    send.parts().forEach(this::emit);
    op(send, "the receiver", PICK, words);
    op(send, "its methods", DEREF, 1);
    op(send, send.name(), DEREF, send.index());
    if (tailCalls.contains(send)) {
      tail(send, words);
    } else {
      op(send, CALLI);
    }
  }

  private void tail(Term call, int words) {
    op(call, TAIL, words, arity(function.orElseThrow()));
  }

  private static int arity(Routine routine) {
    return routine.parameters().size();
  }

  private int placeOf(Term.Name name) {
    return Objects.requireNonNull(places.get(name.symbol()));
  }

  private void unit(Term term) {
    op(term, "()", PUSH, 0);
  }

  private void jump(Term term, Vsm2Op op, String label) {
    out.emit(term.span(), op == PUSHFUN ? label : "", op, Operand.of(label));
  }

  private void op(Term term, Vsm2Op op, int... operands) {
    op(term, "", op, operands);
  }

  private void op(Term term, String comment, Vsm2Op op, int... operands) {
    out.emit(term.span(), comment, op, Operand.numbers(operands));
  }
}
