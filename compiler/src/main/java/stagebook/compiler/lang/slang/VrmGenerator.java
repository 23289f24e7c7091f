package stagebook.compiler.lang.slang;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import stagebook.vm.base.Span;
import stagebook.vm.code.Assembly;
import stagebook.vm.code.Emitter;
import stagebook.vm.code.Operand;
import stagebook.vm.code.Place;
import stagebook.vm.code.Role;
import stagebook.vm.code.Variable;
import stagebook.vm.machines.vrm.Vrm;
import stagebook.vm.machines.vrm.VrmOp;

/** Translates the normal form to the register machine. Each place becomes a register. */
public final class VrmGenerator {
  private final Emitter out = new Emitter("_l", 0);

  private VrmGenerator() {}

  public static Assembly generate(CheckedSlang program) {
    Normal.Block normal = Normaliser.normalise(program);
    VrmGenerator generator = new VrmGenerator();
    generator.setUp(program);
    generator.statements(normal.statements());
    generator.emit(Span.NONE, "end of the program", VrmOp.HLT);
    List<Variable> globals =
        program.variables().stream()
            .map(name -> new Variable(name, Role.GLOBAL, new Place.Register(name)))
            .toList();
    return new Assembly(
        Vrm.MACHINE,
        generator.out.instructions(),
        globals,
        Optional.of(new Place.Register(normal.place())));
  }

  private void setUp(CheckedSlang program) {
    set(Span.NONE, "zero, for negation", Normal.ZERO, 0);
    set(Span.NONE, "the value true", Normal.TRUE, 1);
    set(Span.NONE, "the value false", Normal.FALSE, 0);
    set(Span.NONE, "the unit value", Normal.UNIT, 0);
    program.initialise(
        out, name -> set(Span.NONE, "register for " + name, name, program.startOf(name)));
  }

  private void statements(List<Normal> statements) {
    statements.forEach(this::statement);
  }

  private void statement(Normal statement) {
    Span span = statement.span();
    String text = span.excerpt(32);
    switch (statement) {
      case Normal.Constant constant -> set(span, text, constant.target(), constant.value());
      case Normal.Copy copy -> emit(span, text, VrmOp.MOV, copy.target(), copy.from());
      case Normal.Unary unary ->
          emit(
              span,
              text,
              VrmOp.SUB,
              unary.target(),
              unary.op() == Expr.Prefix.NOT ? Normal.TRUE : Normal.ZERO,
              unary.operand());
      case Normal.Binary binary -> {
        VrmOp op =
            switch (binary.op()) {
              case PLUS -> VrmOp.ADD;
              case MINUS, AT_LEAST -> VrmOp.SUB;
              case TIMES -> VrmOp.MUL;
            };
        emit(span, text, op, binary.target(), binary.left(), binary.right());
        if (binary.op() == Expr.Infix.AT_LEAST) {
          signToTruth(binary.target(), span);
        }
      }
      case Normal.Print print ->
          emit(span, text, print.type() == Type.BOOL ? VrmOp.PRB : VrmOp.PRI, print.value());
      case Normal.If choice ->
          control()
              .choice(
                  span,
                  "if",
                  emit(span, "if false, go to else", VrmOp.IFZ, choice.condition(), Control.LATER),
                  () -> statements(choice.then()),
                  () -> statements(choice.otherwise()));
      case Normal.While loop ->
          control()
              .loop(
                  span,
                  () -> {
                    statements(loop.condition().statements());
                    return emit(
                        span,
                        "if false, leave the loop",
                        VrmOp.IFZ,
                        loop.condition().place(),
                        Control.LATER);
                  },
                  () -> statements(loop.body()));
    }
  }

  private void signToTruth(String place, Span span) {
    control()
        .choice(
            span,
            ">=",
            emit(span, "negative means false", VrmOp.IFN, place, Control.LATER),
            () -> emit(span, "the answer is true", VrmOp.MOV, place, Normal.TRUE),
            () -> emit(span, "the answer is false", VrmOp.MOV, place, Normal.FALSE));
  }

  private Control control() {
    return new Control(out, VrmOp.JMP, VrmOp.NOP);
  }

  private void set(Span span, String comment, String register, int value) {
    out.emit(span, comment, VrmOp.SET, Operand.of(register), Operand.of(value));
  }

  private int emit(Span span, String comment, VrmOp op, String... names) {
    return out.emit(
        span, comment, op, Arrays.stream(names).map(Operand::of).toArray(Operand[]::new));
  }
}
