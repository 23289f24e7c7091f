package stagebook.compiler.lang.uc;

import java.util.Optional;
import stagebook.compiler.lang.c.CheckedC;
import stagebook.compiler.lang.c.FunctionDef;
import stagebook.compiler.lang.c.Global;
import stagebook.compiler.lang.c.Symbol;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;
import stagebook.vm.code.Assembly;
import stagebook.vm.code.Emitter;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Operand;
import stagebook.vm.code.Origin;
import stagebook.vm.code.Place;
import stagebook.vm.code.Scope;
import stagebook.vm.machines.ucvm.Ucvm;
import stagebook.vm.machines.ucvm.UcvmOp;

/** What both compilers of micro-C do alike: all but the bodies of the functions. */
abstract class UcCompiler {
  protected final Templates templates;
  protected final CheckedC program;
  protected final Emitter out;

  /**
   * The globals so far. Until a global is made, its words are the stack's, and hold temporaries.
   */
  private Scope made = Scope.TOP;

  UcCompiler(Templates templates) {
    this.templates = templates;
    this.program = templates.program;
    this.out = templates.emitter();
  }

  /** Adds a function's code, which {@code last} ends, to {@link #out}. */
  protected abstract void body(FunctionDef function, Site site, Instruction last);

  public final Assembly compile() {
    int next = 0;
    for (Global global : program.globals()) {
      zeros(global.symbol().first() - next, "the words of a global that was replaced");
      if (global.carried().isPresent()) {
        carryIn(global);
      } else {
        templates.allocation(global.symbol(), Site.top(made, global.earlier())).forEach(out::add);
      }
      next = global.symbol().end();
      made = made.with(global.symbol().at(new Place.Word(global.symbol().offset())));
    }
    Site top = Site.top(made, false);
    out.add(
        templates.book
            ? top.make(Span.NONE, "push the arguments", UcvmOp.LDARGS)
            : top.make(Span.NONE, "the globals are made", UcvmOp.STOP));
    out.add(templates.call(program.entry(), Span.NONE, top));
    out.add(top.make(Span.NONE, "end of the program", UcvmOp.STOP));
    for (FunctionDef function : program.functions()) {
      int first = out.here();
      Site site = templates.siteOf(function);
      out.label(templates.labelOf(function.name()));
      body(function, site, Templates.bareReturn(function.body().closing(), site));
      out.remark(first, "function " + Words.shorten(function.heading(), 40));
    }
    return new Assembly(
        Ucvm.MACHINE,
        out.instructions(),
        program.globalVariables(),
        program.hasResult() ? Optional.of(new Place.Top()) : Optional.empty());
  }

  /** Pushes the words that an earlier cell left in a global. */
  private void carryIn(Global global) {
    Symbol symbol = global.symbol();
    Site site = Site.top(made, true);
    String elements = "the earlier elements of " + symbol.name();
    Origin element = site.origin(Span.NONE, elements);
    int waitingZeros = 0;
    for (int address = symbol.first(); address < symbol.offset(); address++) {
      if (global.start(address) == 0) {
        waitingZeros++;
      } else {
        zeros(waitingZeros, elements);
        waitingZeros = 0;
        out.add(Instruction.of(element, UcvmOp.CSTI, Operand.of(global.start(address))));
      }
    }
    zeros(waitingZeros, elements);
    out.add(
        site.make(
            Span.NONE,
            "the earlier value of " + symbol.name(),
            UcvmOp.CSTI,
            global.start(symbol.offset())));
  }

  private void zeros(int count, String comment) {
    if (count > 0) {
      out.add(Site.top(made, true).make(Span.NONE, comment, UcvmOp.INCSP, count));
    }
  }
}
