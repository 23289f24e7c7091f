package stagebook.compiler.middle.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.SequencedMap;
import stagebook.vm.base.Span;
import stagebook.vm.code.Origin;

/** A three-address instruction. Every language lowers to these, and every pass works on them. */
public sealed interface Instr {
  /** The source that it came from. A rewritten instruction keeps that of the one it replaces. */
  Origin origin();

  /** An instruction that gives a variable a value. */
  sealed interface Definition extends Instr {
    Var target();
  }

  /** The last instruction of a block, and the only one that says where control goes. */
  sealed interface Exit extends Instr {}

  record Copy(Var target, Atom value, Origin origin) implements Definition {}

  record Binary(Var target, BinaryOp op, Atom left, Atom right, Origin origin)
      implements Definition {}

  record Load(Var target, Location from, Origin origin) implements Definition {}

  record AddressOf(Var target, Location.Slot slot, Origin origin) implements Definition {}

  /** Reads one of the program's arguments. */
  record Input(Var target, int index, Origin origin) implements Definition {}

  /** Reads the first of the program's arguments that is still unread. */
  record NextInput(Var target, Origin origin) implements Definition {}

  /**
   * Calls a function with the values of the {@code count} arguments just before it.
   *
   * @param callee a {@link CodeLabel}, or a variable that holds a code address
   */
  record Call(Var target, Atom callee, int count, Origin origin) implements Definition {}

  /**
   * Makes a heap object. A collection may run first, and move every other.
   *
   * @param handedOver how many {@link Part}s before it give its first fields
   */
  record Allocate(Var target, ObjectKind kind, int handedOver, List<Atom> fields, Origin origin)
      implements Definition {}

  /**
   * One field of the next allocation. Only a back end needs these, to make do with few registers.
   */
  record Part(Atom value, Origin origin) implements Instr {}

  /** The first instruction of a handler: it takes the value that was raised. */
  record Caught(Var target, Origin origin) implements Definition {}

  /** Removes the newest handler, whose body has finished. */
  record EndTry(Origin origin) implements Instr {}

  record Argument(Atom value, Origin origin) implements Instr {}

  record Store(Location to, Atom value, Origin origin) implements Instr {}

  /** Sets an array's elements to 0. */
  record Clear(Location.Slot slot, Origin origin) implements Instr {}

  /**
   * A use of a primitive.
   *
   * @param subject the variable of the source that it is about, or empty
   */
  record Apply(Primitive primitive, String subject, List<Atom> arguments, Origin origin)
      implements Instr {}

  record Jump(int label, Origin origin) implements Exit {}

  record Branch(BinaryOp op, Atom left, Atom right, int yes, int no, Origin origin)
      implements Exit {}

  record Return(Atom value, Origin origin) implements Exit {}

  /** A call that takes the place of the running one. */
  record TailCall(Atom callee, int count, Origin origin) implements Exit {}

  /** Sets a handler, and goes to the body. */
  record Try(int body, int handler, Origin origin) implements Exit {}

  /**
   * Follows each call in the body of a try, and is no code: it shows the analyses that the call may
   * end in the handler. The call's target has no value there.
   */
  record AfterCall(int next, int handler, Origin origin) implements Exit {}

  /** Goes to the newest handler, whose label is given if it is this procedure's own. */
  record Raise(Atom value, OptionalInt handler, Origin origin) implements Exit {}

  /**
   * Ends the program.
   *
   * @param kept the variables that a notebook reads afterwards, and the program's {@link #RESULT}
   * @param spilled those of them that the register allocator has moved to the frame
   */
  record Halt(
      SequencedMap<String, Atom> kept, SequencedMap<String, Location.Slot> spilled, Origin origin)
      implements Exit {
    /** No variable has this name. */
    public static final String RESULT = "(result)";
  }

  default Span span() {
    return origin().span();
  }

  /** The operands that it reads. */
  default List<Atom> operands() {
    return switch (this) {
      case Copy copy -> List.of(copy.value());
      case Binary binary -> List.of(binary.left(), binary.right());
      case Load load -> load.from().operands();
      case Store store ->
          store.to().operands().isEmpty()
              ? List.of(store.value())
              : List.of(store.to().operands().getFirst(), store.value());
      case Allocate allocate -> allocate.fields();
      case Part part -> List.of(part.value());
      case Call call -> List.of(call.callee());
      case TailCall call -> List.of(call.callee());
      case Raise raise -> List.of(raise.value());
      case Argument argument -> List.of(argument.value());
      case Apply apply -> apply.arguments();
      case Branch branch -> List.of(branch.left(), branch.right());
      case Return exit -> List.of(exit.value());
      case Halt halt -> List.copyOf(halt.kept().values());
      case AddressOf address -> List.of();
      case Input input -> List.of();
      case NextInput input -> List.of();
      case Caught caught -> List.of();
      case EndTry end -> List.of();
      case Try attempt -> List.of();
      case AfterCall after -> List.of();
      case Clear clear -> List.of();

      case Jump jump -> List.of();
    };
  }

  /** The variables that it reads. */
  default List<Var> uses() {
    List<Var> uses = new ArrayList<>(2);
    for (Atom operand : operands()) {
      if (operand instanceof Var variable) {
        uses.add(variable);
      }
    }
    return uses;
  }

  /**
   * Whether all that it does is give its target a value: it cannot fault, print or store. Only such
   * an instruction may be moved.
   */
  default boolean isPure() {
    return switch (this) {
      case Copy copy -> true;
      case AddressOf address -> true;
      case Binary binary -> !binary.op().mayFault(binary.right());
      case Load load -> load.from().operands().isEmpty();
      default -> false;
    };
  }

  /**
   * Whether it may go if nothing reads its target. Work on the heap may go but not move: each turn
   * of a loop needs a ref of its own, and a sum's value may be read only once its tag is known.
   */
  default boolean isRemovable() {
    return isPure()
        || (this instanceof Allocate allocate && allocate.handedOver() == 0)
        || (this instanceof Load load && !(load.from() instanceof Location.Pointed));
  }

  /** Whether a collection may run before it ends. */
  default boolean mayCollect() {
    return this instanceof Allocate || this instanceof Call;
  }
}
