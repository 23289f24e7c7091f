package stagebook.compiler.middle.ir;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import stagebook.vm.code.Origin;

/** Makes an instruction like another, with some part changed. */
public final class Rewrite {
  private Rewrite() {}

  /**
   * Changes each operand that is read, by a function that may be asked twice. If none changes, the
   * result is the same object.
   */
  public static Instr operands(Instr instr, UnaryOperator<Atom> change) {
    List<Atom> old = instr.operands();
    for (int at = 0; at < old.size(); at++) {
      if (!change.apply(old.get(at)).equals(old.get(at))) {
        List<Atom> now = new ArrayList<>(old);
        now.replaceAll(change);
        return withOperands(instr, now);
      }
    }
    return instr;
  }

  private static Instr withOperands(Instr instr, List<Atom> now) {
    Atom first = now.getFirst();
    Atom last = now.getLast();
    Origin origin = instr.origin();
    return switch (instr) {
      case Instr.Copy copy -> new Instr.Copy(copy.target(), first, origin);
      case Instr.Binary binary ->
          new Instr.Binary(binary.target(), binary.op(), first, last, origin);
      case Instr.Load load -> new Instr.Load(load.target(), through(first, load.from()), origin);
      case Instr.Store store -> new Instr.Store(through(first, store.to()), last, origin);
      case Instr.Argument argument -> new Instr.Argument(first, origin);
      case Instr.Call call -> new Instr.Call(call.target(), first, call.count(), origin);
      case Instr.TailCall call -> new Instr.TailCall(first, call.count(), origin);
      case Instr.Allocate old ->
          new Instr.Allocate(old.target(), old.kind(), old.handedOver(), List.copyOf(now), origin);
      case Instr.Part part -> new Instr.Part(first, origin);
      case Instr.Raise raise -> new Instr.Raise(first, raise.handler(), origin);
      case Instr.Apply apply ->
          new Instr.Apply(apply.primitive(), apply.subject(), List.copyOf(now), origin);
      case Instr.Branch branch ->
          new Instr.Branch(branch.op(), first, last, branch.yes(), branch.no(), origin);
      case Instr.Return exit -> new Instr.Return(first, origin);
      case Instr.Halt halt -> {
        SequencedMap<String, Atom> kept = new LinkedHashMap<>();
        halt.kept().keySet().forEach(name -> kept.put(name, now.get(kept.size())));
        yield new Instr.Halt(kept, halt.spilled(), origin);
      }
      default -> throw new IllegalArgumentException(instr + " has no operands");
    };
  }

  /** A location, reached through another operand if it is reached through any. */
  private static Location through(Atom operand, Location location) {
    return switch (location) {
      case Location.Global global -> location;
      case Location.Slot slot -> location;
      case Location.Pointed pointed -> new Location.Pointed(operand);
      case Location.Field field -> new Location.Field(operand, field.index());
      case Location.Contents contents -> new Location.Contents(operand);
    };
  }

  public static Instr.Definition target(Instr.Definition definition, Var target) {
    Origin origin = definition.origin();
    return switch (definition) {
      case Instr.Copy copy -> new Instr.Copy(target, copy.value(), origin);
      case Instr.Binary binary ->
          new Instr.Binary(target, binary.op(), binary.left(), binary.right(), origin);
      case Instr.Load load -> new Instr.Load(target, load.from(), origin);
      case Instr.AddressOf address -> new Instr.AddressOf(target, address.slot(), origin);
      case Instr.Input input -> new Instr.Input(target, input.index(), origin);
      case Instr.Call call -> new Instr.Call(target, call.callee(), call.count(), origin);
      case Instr.NextInput input -> new Instr.NextInput(target, origin);
      case Instr.Caught caught -> new Instr.Caught(target, origin);
      case Instr.Allocate old ->
          new Instr.Allocate(target, old.kind(), old.handedOver(), old.fields(), origin);
    };
  }

  /** Changes the labels that an exit goes to. If none changes, the result is the same object. */
  public static Instr.Exit labels(Instr.Exit exit, IntUnaryOperator change) {
    Origin origin = exit.origin();
    Instr.Exit changed =
        switch (exit) {
          case Instr.Jump jump -> new Instr.Jump(change.applyAsInt(jump.label()), origin);
          case Instr.Branch branch ->
              new Instr.Branch(
                  branch.op(),
                  branch.left(),
                  branch.right(),
                  change.applyAsInt(branch.yes()),
                  change.applyAsInt(branch.no()),
                  origin);
          case Instr.Try attempt ->
              new Instr.Try(
                  change.applyAsInt(attempt.body()), change.applyAsInt(attempt.handler()), origin);
          case Instr.AfterCall after ->
              new Instr.AfterCall(
                  change.applyAsInt(after.next()), change.applyAsInt(after.handler()), origin);
          case Instr.Raise raise ->
              new Instr.Raise(
                  raise.value(), raise.handler().stream().map(change).findFirst(), origin);
          case Instr.Return leave -> exit;
          case Instr.TailCall call -> exit;
          case Instr.Halt halt -> exit;
        };
    return changed.equals(exit) ? exit : changed;
  }
}
