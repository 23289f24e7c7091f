package stagebook.compiler.lang.slang4.typed;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import stagebook.compiler.lang.slang4.ast.Infix;
import stagebook.compiler.lang.slang4.ast.Prefix;
import stagebook.vm.base.Span;

/**
 * An expression whose names and selections are resolved, and whose type is known. Lifting replaces
 * the {@link Nested} kinds by the {@link Explicit} ones, and leaves the others as they are.
 */
public sealed interface Term {
  Span span();

  Type type();

  /** What only a program has whose functions are still where they were written. */
  sealed interface Nested extends Term {}

  /** What only a lifted program has. */
  sealed interface Explicit extends Term {}

  /** A name, wherever its value lies. */
  sealed interface Name extends Term {
    Symbol symbol();

    @Override
    default Type type() {
      return symbol().type();
    }
  }

  /** What gives {@code ()}. */
  sealed interface Command extends Term {
    @Override
    default Type type() {
      return Type.Basic.UNIT;
    }
  }

  /** An int, a bool or {@code ()}. Code that ties a cycle also uses 0 for a pointer yet to come. */
  record Constant(int value, Type type, Span span) implements Term {}

  /** {@code ?}. */
  record Input(Span span) implements Term {
    @Override
    public Type type() {
      return Type.Basic.INT;
    }
  }

  /** After lifting, this is a global, or a parameter or local of the function that it stands in. */
  record Variable(Symbol symbol, Span span) implements Name {}

  /** {@code -e} or {@code ~e}. */
  record Unary(Prefix op, Term operand, Span span) implements Term {
    @Override
    public Type type() {
      return op == Prefix.NOT ? Type.Basic.BOOL : Type.Basic.INT;
    }
  }

  /** Any infix operator, {@code &&} and {@code ||} too. */
  record Binary(Infix op, Span operator, Term left, Term right, Span span) implements Term {
    @Override
    public Type type() {
      return op.isArithmetic() ? Type.Basic.INT : Type.Basic.BOOL;
    }
  }

  record Print(Term value, Span span) implements Command {}

  record Ascribe(Term value, Type type, Span span) implements Term {}

  record Sequence(List<Term> steps, Type type, Span span) implements Term {}

  record If(Term condition, Term then, Term otherwise, Type type, Span span) implements Term {}

  record While(Term condition, Term body, Span span) implements Command {}

  /** After lifting, the symbol may also be a function, whose closure is then the value. */
  record Let(Symbol symbol, Term value, Term body, Type type, Span span) implements Term {}

  /**
   * Allocates an object. Its values are a sum's tag and value, an object's table and fields, a
   * closure's captures and so on; the blueprint gives any code addresses that come before them.
   */
  record Build(Blueprint blueprint, List<Term> values, Type type, Span span) implements Term {}

  /**
   * A field that never changes.
   *
   * @param index the word's place after the header, from 1
   * @param label as the source selects it: {@code x}, {@code 2}, or {@code fst} or {@code snd}
   */
  record Field(Term target, int index, String label, Type type, Span span) implements Term {}

  record Deref(Term ref, Type type, Span span) implements Term {}

  record Assign(Term ref, Term value, Span span) implements Command {}

  record Case(Term subject, Arm left, Arm right, Type type, Span span) implements Term {}

  record Raise(Term value, Span span) implements Term {
    @Override
    public Type type() {
      return Type.Basic.NEVER;
    }
  }

  record Try(Term body, Arm handler, Type type, Span span) implements Term {}

  /** Calls a function's value. After lifting that is a closure, which is also passed first. */
  record Apply(Term function, List<Term> arguments, Type type, Span span) implements Term {}

  /**
   * Calls the method with this index, from 1, in the receiver's table. The receiver is passed
   * first.
   */
  record Send(Term receiver, int index, String name, List<Term> arguments, Type type, Span span)
      implements Term {}

  /**
   * Calls known code with all its arguments, a hidden one too. Before lifting, only {@code
   * super.m}.
   */
  record Call(Symbol function, List<Term> arguments, Type type, Span span) implements Term {}

  record Fun(Routine routine) implements Nested {
    @Override
    public Type type() {
      return routine.name().type();
    }

    @Override
    public Span span() {
      return routine.span();
    }
  }

  record LetFunctions(List<Routine> routines, Term body, Type type, Span span) implements Nested {}

  /** Capture {@code index}, from 1, of the closure that is the function's first argument. */
  record Captured(Symbol symbol, int index, Span span) implements Name, Explicit {}

  /**
   * In Slang.2, a frame pointer: the function's own if {@code links} is 0, and else what following
   * that many static links leads to. Each link is the first argument in its frame.
   */
  record Frame(int links, Span span) implements Explicit {
    @Override
    public Type type() {
      return Type.Basic.INT;
    }
  }

  /** In Slang.2, a variable in the frame of an enclosing function. */
  record Outer(Symbol symbol, Frame frame, Span span) implements Name, Explicit {}

  /** In Slang.2, {@code !x}. There is no heap, so the ref's own word holds its contents. */
  record Read(Name variable, Type type, Span span) implements Explicit {}

  /** In Slang.2, {@code x := e}. */
  record Write(Name variable, Term value, Span span) implements Command, Explicit {}

  /** A branch of {@code case}, or a handler. */
  record Arm(Symbol parameter, Term body) {}

  /** The terms directly inside it, in the order in which they are written. */
  default List<Term> parts() {
    return switch (this) {
      case Constant constant -> List.of();
      case Input input -> List.of();
      case Name name -> List.of();
      case Frame frame -> List.of();
      case Unary unary -> List.of(unary.operand());
      case Binary binary -> List.of(binary.left(), binary.right());
      case Print print -> List.of(print.value());
      case Ascribe ascribe -> List.of(ascribe.value());
      case Sequence sequence -> sequence.steps();
      case If choice -> List.of(choice.condition(), choice.then(), choice.otherwise());
      case While loop -> List.of(loop.condition(), loop.body());
      case Let let -> List.of(let.value(), let.body());
      case Build build -> build.values();
      case Field field -> List.of(field.target());
      case Deref deref -> List.of(deref.ref());
      case Assign assign -> List.of(assign.ref(), assign.value());
      case Case choice -> List.of(choice.subject(), choice.left().body(), choice.right().body());
      case Raise raise -> List.of(raise.value());
      case Try attempt -> List.of(attempt.body(), attempt.handler().body());
      case Apply apply -> prepend(apply.function(), apply.arguments());
      case Send send -> prepend(send.receiver(), send.arguments());
      case Call call -> call.arguments();
      case Fun fun -> List.of(fun.routine().body());
      case LetFunctions let ->
          Stream.concat(let.routines().stream().map(Routine::body), Stream.of(let.body())).toList();
      case Read read -> List.of(read.variable());
      case Write write -> List.of(write.variable(), write.value());
    };
  }

  /** The variables that it declares for its own parts. */
  default List<Symbol> locals() {
    return switch (this) {
      case Let let -> List.of(let.symbol());
      case Case choice -> List.of(choice.left().parameter(), choice.right().parameter());
      case Try attempt -> List.of(attempt.handler().parameter());
      default -> List.of();
    };
  }

  static List<Term> prepend(Term first, List<Term> rest) {
    List<Term> all = new ArrayList<>(1 + rest.size());
    all.add(first);
    all.addAll(rest);
    return all;
  }
}
