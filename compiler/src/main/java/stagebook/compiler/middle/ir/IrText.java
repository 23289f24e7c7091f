package stagebook.compiler.middle.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The IR as people read it. */
public final class IrText {
  public static final String INDENT = "  ";

  private IrText() {}

  public static String of(Instr instr) {
    return switch (instr) {
      case Instr.Definition definition ->
          marked(definition.target().heapPointer(), definition.target().name())
              + " = "
              + value(definition);
      case Instr.Argument argument -> "arg " + argument.value();
      case Instr.Part part -> "part " + part.value();
      case Instr.EndTry end -> "untry";
      case Instr.Store store -> store.to() + " = " + store.value();
      case Instr.Clear clear -> "clear " + clear.slot();
      case Instr.Apply apply -> {
        String arguments = list(apply.arguments());
        yield (apply.primitive().name() + " " + named(apply.subject(), arguments)).strip();
      }
      case Instr.Jump jump -> "goto " + BasicBlock.name(jump.label());
      case Instr.Branch branch ->
          "if "
              + condition(branch)
              + " goto "
              + BasicBlock.name(branch.yes())
              + " else "
              + BasicBlock.name(branch.no());
      case Instr.Try attempt ->
          "try " + BasicBlock.name(attempt.body()) + handledAt(attempt.handler());
      case Instr.AfterCall after ->
          "goto " + BasicBlock.name(after.next()) + handledAt(after.handler());
      case Instr.Raise raise ->
          "raise "
              + raise.value()
              + (raise.handler().isPresent() ? handledAt(raise.handler().getAsInt()) : "");
      case Instr.TailCall call -> "tail " + callee(call.callee());
      case Instr.Return exit -> "return " + exit.value();
      case Instr.Halt halt -> {
        List<String> kept = new ArrayList<>();
        halt.kept()
            .forEach(
                (name, value) ->
                    kept.add(
                        name.equals(Instr.Halt.RESULT) ? value.toString() : named(name, value)));
        halt.spilled().values().forEach(slot -> kept.add(slot.toString()));
        yield ("halt " + String.join(", ", kept)).strip();
      }
    };
  }

  /** The right-hand side of a definition. */
  public static String value(Instr.Definition definition) {
    return switch (definition) {
      case Instr.Copy copy -> copy.value().toString();
      case Instr.Binary binary -> binary.left() + " " + binary.op() + " " + binary.right();
      case Instr.Load load -> load.from().toString();
      case Instr.AddressOf address -> "&" + address.slot();
      case Instr.Input input -> "input " + input.index();
      case Instr.Call call -> "call " + callee(call.callee());
      case Instr.NextInput input -> "input next";
      case Instr.Caught caught -> "caught value";
      case Instr.Allocate allocate ->
          "new "
              + allocate.kind()
              + (allocate.handedOver() > 0
                  ? " of " + allocate.handedOver()
                  : "(" + list(allocate.fields()) + ")");
    };
  }

  private static String callee(Atom callee) {
    return callee instanceof CodeLabel(String function) ? function : "*" + callee;
  }

  private static String handledAt(int label) {
    return " handle " + BasicBlock.name(label);
  }

  /** A variable where it gets its value. */
  private static String marked(boolean heapPointer, String name) {
    return heapPointer ? "ptr " + name : name;
  }

  private static String list(List<Atom> operands) {
    return operands.stream().map(Atom::toString).collect(Collectors.joining(", "));
  }

  public static String condition(Instr.Branch branch) {
    return branch.left() + " " + branch.op() + " " + branch.right();
  }

  private static String named(String name, Object value) {
    return name.isEmpty() || value.toString().equals(name) ? value.toString() : name + ": " + value;
  }

  public static String heading(Procedure procedure) {
    return procedure.name().isEmpty()
        ? Procedure.TOP_LEVEL
        : "function "
            + procedure.name()
            + procedure.parameters().stream()
                .map(slot -> marked(slot.heapPointer(), slot.name()))
                .collect(Collectors.joining(", ", "(", ")"));
  }
}
