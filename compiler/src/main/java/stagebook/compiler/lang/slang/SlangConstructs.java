package stagebook.compiler.lang.slang;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import stagebook.compiler.parts.schemes.Construct;
import stagebook.compiler.parts.schemes.NodeKind;
import stagebook.vm.code.Operand;

/** Shows Slang's nodes to translation schemes. A variable is the number of its slot. */
public record SlangConstructs(
    CheckedSlang program, Function<String, Operand> slots, Consumer<Expr> translation) {
  public static List<NodeKind> kinds() {
    return List.of(
        NodeKind.of("Skip", "", ""),
        NodeKind.of("Integer", "", "#n"),
        NodeKind.of("Boolean", "true false", "#b"),
        NodeKind.of("Deref", "", "#x"),
        NodeKind.of("UnaryOp", "- ~", "e"),
        NodeKind.of("Op", "+ - * >=", "a b"),
        NodeKind.of("Assign", "", "#x e"),
        NodeKind.of("Seq", "", "first rest"),
        NodeKind.of("If", "", "c a b"),
        NodeKind.of("While", "", "c body"),
        NodeKind.of("Print", "int bool", "e"));
  }

  Construct of(Expr expr) {
    List<Construct.Part> parts = new ArrayList<>();
    leaf(expr).ifPresent(operand -> parts.add(new Construct.Leaf(operand)));
    expr.parts().forEach(child -> parts.add(new Construct.Child(() -> translation.accept(child))));
    return new Construct(expr.kind(), variant(expr), expr.span(), parts);
  }

  private Optional<Operand> leaf(Expr expr) {
    return switch (expr) {
      case Expr.Int number -> Optional.of(Operand.of(number.value()));
      case Expr.Bool truth -> Optional.of(Operand.of(truth.value() ? 1 : 0));
      case Expr.Deref variable -> Optional.of(slots.apply(variable.name()));
      case Expr.Assign assign -> Optional.of(slots.apply(assign.name()));
      default -> Optional.empty();
    };
  }

  private String variant(Expr expr) {
    return switch (expr) {
      case Expr.Bool truth -> Boolean.toString(truth.value());
      case Expr.UnaryOp unary -> unary.op().symbol;
      case Expr.Op binary -> binary.op().symbol;
      case Expr.Print print -> program.typeOf(print.value()).toString();
      default -> "";
    };
  }
}
