package stagebook.compiler.lang.uc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import stagebook.compiler.lang.c.CheckedC;
import stagebook.compiler.lang.c.Declaration;
import stagebook.compiler.lang.c.Expr;
import stagebook.compiler.lang.c.Expr.Update.Form;
import stagebook.compiler.lang.c.FunctionDef;
import stagebook.compiler.lang.c.Node;
import stagebook.compiler.lang.c.Operator;
import stagebook.compiler.lang.c.Stmt;
import stagebook.compiler.lang.c.Symbol;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;
import stagebook.vm.code.Emitter;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Origin;
import stagebook.vm.code.Scope;
import stagebook.vm.machines.ucvm.Ucvm;
import stagebook.vm.machines.ucvm.UcvmOp;

/**
 * The code of every construct that has no jumps. The naive compiler reads each template forwards,
 * and the backwards compiler reads the same one from its end.
 */
public final class Templates {
  final CheckedC program;

  /** Whether to write the textbook's dialect. */
  final boolean book;

  private final Map<String, String> labels = new HashMap<>();

  public Templates(CheckedC program, boolean book) {
    this.program = program;
    this.book = book;
    program.functions().forEach(function -> labels.put(function.name(), "L" + (labels.size() + 1)));
  }

  /** An emitter whose labels follow those of the functions. */
  Emitter emitter() {
    return new Emitter("L", labels.size() + 1);
  }

  String labelOf(String function) {
    return Objects.requireNonNull(labels.get(function));
  }

  /** The environment in which a function's body starts. */
  Site siteOf(FunctionDef function) {
    Site site =
        new Site(
            Scope.of(function.name()),
            function.parameters().size(),
            0,
            program.isEarlier(function));
    for (Declaration parameter : function.parameters()) {
      site = site.with(program.symbolOf(parameter));
    }
    return site;
  }

  /** A return with no value leaves whatever word is on top, and so drops one word fewer. */
  static Instruction bareReturn(Span span, Site site) {
    return Ucvm.CONVENTION.leave(site.origin(span, "return"), site.arguments(), site.locals() - 1);
  }

  Instruction call(FunctionDef callee, Span span, Site site) {
    Origin origin = site.origin(span, "call " + callee.name());
    return Ucvm.CONVENTION.call(origin, labelOf(callee.name()), callee.parameters().size());
  }

  /** The code that pushes a variable's words. An array's own word points at its first element. */
  List<Instruction> allocation(Symbol variable, Site site) {
    Span span = variable.declaration().span();
    String name = variable.name();
    if (!variable.isArray()) {
      return List.of(
          book
              ? site.make(span, "make " + name, UcvmOp.INCSP, 1)
              : site.make(span, "make " + name, UcvmOp.CSTI, 0));
    }
    return List.of(
        site.make(span, "make the elements of " + name, UcvmOp.INCSP, variable.elements()),
        site.make(span, "", UcvmOp.GETSP),
        site.make(span, "", UcvmOp.CSTI, variable.elements() - 1),
        site.make(span, name + " holds the first one's address", UcvmOp.SUB));
  }

  List<Piece> of(Node node, Site site) {
    Job.checkpoint();
    Builder code = new Builder(site, node.span());
    switch (node) {
      case Stmt.Block block -> block(block, code);
      case Stmt.Evaluate evaluate ->
          code.part(forEffect(evaluate.expr())).op("drop the value", UcvmOp.INCSP, -1);
      case Stmt.Return exit when exit.value().isPresent() ->
          code.part(exit.value().get())
              .add(
                  new Piece.Op(
                      Ucvm.CONVENTION.leave(
                          site.origin(exit.span(), "return"), site.arguments(), site.locals())));
      case Stmt.Return exit -> code.add(new Piece.Op(bareReturn(exit.span(), site)));
      case Expr.Constant constant -> code.op("", UcvmOp.CSTI, constant.value());
      case Expr.Access access -> load(access, code);
      case Expr.AddressOf address -> address(address.target(), code);
      case Expr.Assign assign -> {
        address(assign.target(), code);
        code.part(assign.value()).op("set " + assign.target().span().excerpt(30), UcvmOp.STI);
      }
      case Expr.Update update -> update(update, code);
      case Expr.Binary binary -> operator(binary, code.part(binary.left()).part(binary.right()));
      case Expr.Call call -> {
        Ucvm.CONVENTION.inPushOrder(call.arguments()).forEach(code::part);
        code.add(new Piece.Op(call(program.function(call.function()), call.span(), site)));
      }
      case Expr.Not not -> code.part(not.operand()).op(not.span().excerpt(30), UcvmOp.NOT);
      case Expr.Print print -> code.part(print.value()).op("print", UcvmOp.PRINTI);
      case Expr.Println println ->
          code.op("a newline", UcvmOp.CSTI, '\n').op("println", UcvmOp.PRINTC);
      default -> throw new IllegalArgumentException("each compiler lays out jumps in its own way");
    }
    return code.pieces;
  }

  private void block(Stmt.Block block, Builder code) {
    Site site = code.site;
    for (Stmt statement : block.body()) {
      if (statement instanceof Declaration local) {
        allocation(program.symbolOf(local), site).forEach(made -> code.add(new Piece.Fixed(made)));
        site = site.with(program.symbolOf(local));
      } else {
        code.add(new Piece.Part(statement, site));
      }
    }
    code.add(
        new Piece.Op(
            site.make(
                block.closing(),
                "end of the block",
                UcvmOp.INCSP,
                code.site.depth() - site.depth())));
  }

  /** Where its value is dropped, {@code i++} need not work out the old one. */
  private static Expr forEffect(Expr expr) {
    return expr instanceof Expr.Update step && step.form() == Form.POSTFIX
        ? new Expr.Update(
            Form.PREFIX, step.target(), step.op(), step.operand(), step.sign(), step.span())
        : expr;
  }

  private void update(Expr.Update update, Builder code) {
    Span place = update.target().span();
    address(update.target(), code);
    code.op(place, "keep the address", UcvmOp.DUP)
        .op(place, "get " + place.excerpt(30), UcvmOp.LDI);
    operator(update.operation(), code.part(update.operand()));
    code.op("set " + place.excerpt(30), UcvmOp.STI);
    if (update.form() == Form.POSTFIX) {
      // No instruction reaches under the address, so the old value is worked out again.
      code.part(update.operand())
          .op("the old value", update.op() == Operator.ADD ? UcvmOp.SUB : UcvmOp.ADD);
    }
  }

  /**
   * Leaves a switch's subject where it is, and goes to {@code next} unless a case has its value.
   */
  static List<Instruction> caseTest(Stmt.Switch.Case one, Site site, String next) {
    Span span = one.label();
    return List.of(
        site.make(span, "keep the subject", UcvmOp.DUP),
        site.make(span, "", UcvmOp.CSTI, one.value()),
        site.make(span, span.excerpt(30), UcvmOp.EQ),
        site.jump(span, "if false, try the next case", UcvmOp.IFZERO, next),
        dropSubject(span, site));
  }

  /** A block finds its locals by their offsets, so no subject may lie under them. */
  static Instruction dropSubject(Span span, Site site) {
    return site.make(span, "drop the subject", UcvmOp.INCSP, -1);
  }

  private void load(Expr.Access access, Builder code) {
    address(access, code);
    code.op(access.span(), "get " + access.span().excerpt(30), UcvmOp.LDI);
  }

  private void address(Expr.Access access, Builder code) {
    Span span = access.span();
    switch (access) {
      case Expr.Name name -> {
        Symbol symbol = program.symbolOf(name);
        if (symbol.isGlobal()) {
          code.op(span, "&" + name.name(), UcvmOp.CSTI, symbol.offset());
        } else {
          code.op(span, "&" + name.name(), UcvmOp.GETBP)
              .op(span, "", UcvmOp.CSTI, symbol.offset())
              .op(span, "", UcvmOp.ADD);
        }
      }
      case Expr.Deref deref -> code.part(deref.pointer());
      case Expr.Index element -> {
        load(element.array(), code);
        code.part(element.index()).op(span, "&" + span.excerpt(30), UcvmOp.ADD);
      }
    }
  }

  private static void operator(Expr.Binary binary, Builder code) {
    List<UcvmOp> ops =
        switch (binary.op()) {
          case ADD -> List.of(UcvmOp.ADD);
          case SUBTRACT -> List.of(UcvmOp.SUB);
          case MULTIPLY -> List.of(UcvmOp.MUL);
          case DIVIDE -> List.of(UcvmOp.DIV);
          case REMAINDER -> List.of(UcvmOp.MOD);
          case EQUAL -> List.of(UcvmOp.EQ);
          case LESS -> List.of(UcvmOp.LT);
          case NOT_EQUAL -> List.of(UcvmOp.EQ, UcvmOp.NOT);
          case AT_LEAST -> List.of(UcvmOp.LT, UcvmOp.NOT);
          case GREATER -> List.of(UcvmOp.SWAP, UcvmOp.LT);
          case AT_MOST -> List.of(UcvmOp.SWAP, UcvmOp.LT, UcvmOp.NOT);
          case AND, OR -> throw new IllegalArgumentException("this is not micro-C");
        };
    for (UcvmOp op : ops) {
      Instruction made =
          code.site.make(binary.site(), op == ops.getFirst() ? binary.span().excerpt(30) : "", op);
      code.add(op == UcvmOp.NOT ? new Piece.NotOfTruth(made) : new Piece.Op(made));
    }
  }

  /** Collects the pieces of one construct. */
  private static final class Builder {
    final List<Piece> pieces = new ArrayList<>();
    final Site site;
    private final Span whole;

    Builder(Site site, Span whole) {
      this.site = site;
      this.whole = whole;
    }

    Builder add(Piece piece) {
      pieces.add(piece);
      return this;
    }

    Builder part(Node node) {
      return add(new Piece.Part(node, site));
    }

    Builder op(String comment, UcvmOp op, int... operands) {
      return op(whole, comment, op, operands);
    }

    Builder op(Span span, String comment, UcvmOp op, int... operands) {
      return add(new Piece.Op(site.make(span, comment, op, operands)));
    }
  }
}
