package stagebook.kernel.magics.middle;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import stagebook.compiler.middle.ir.IrProgram;
import stagebook.compiler.middle.ir.Procedure;
import stagebook.compiler.middle.passes.Optimiser;
import stagebook.compiler.middle.passes.Pass;
import stagebook.compiler.middle.passes.Passes;
import stagebook.compiler.middle.show.IrListing;
import stagebook.compiler.middle.show.OptimiserView;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.MiddleEnd;
import stagebook.compiler.program.SourceProgram;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Lines;
import stagebook.compiler.shape.Shape;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.ParsedArguments;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;

/**
 * The IR that a view of the middle end is about: which program, after which passes, and which of
 * its functions.
 */
final class SelectedIr {
  private final ParsedArguments given;
  private final SourceProgram<?> program;

  SelectedIr(Call call) {
    this.given = call.given();
    this.program = MiddleEnd.source(call.program());
  }

  Shape text() {
    IrProgram ir = ir();
    String title =
        "Three-address code"
            + given.value(MiddleMagic.AFTER).map(pass -> " after " + pass).orElse("");
    return new Lines(title, IrListing.lines(chosen(ir, ir.procedures())));
  }

  /** One view for each function. */
  Shape each(Function<Procedure, Shape> view) {
    IrProgram ir = ir();
    List<Shape> views = chosen(ir, ir.written()).stream().map(view).toList();
    return views.size() == 1 ? views.getFirst() : Group.of(views);
  }

  Shape passes() {
    CompileOptions options = given.compileOptions().withOptimise(true);
    IrProgram start = program.lower(options);
    return OptimiserView.of(
        start, MiddleEnd.optimiser(options).explain(start), ir -> chosen(ir, ir.written()));
  }

  private IrProgram ir() {
    CompileOptions options = given.compileOptions();
    if (!given.has(MiddleMagic.AFTER)) {
      return MiddleEnd.ir(program, options);
    }
    Pass last = Passes.named(given.value(MiddleMagic.AFTER).orElseThrow());
    List<Pass> passes = MiddleEnd.optimiser(options.withOptimise(true)).passes();
    if (!passes.contains(last)) {
      throw Rejected.usage(
          "--after names " + Words.quote(last.key()) + ", which --passes does not list",
          "add it to --passes");
    }
    return new Optimiser(passes.subList(0, passes.indexOf(last) + 1), 1)
        .optimise(program.lower(options));
  }

  private List<Procedure> chosen(IrProgram ir, List<Procedure> usual) {
    Optional<String> name = given.value(MiddleMagic.FUNCTION);
    if (name.isEmpty()) {
      return usual;
    }
    List<String> known = ir.procedures().stream().map(Procedure::title).toList();
    if (!known.contains(name.get())) {
      List<String> functions = known.subList(1, known.size());
      throw Rejected.usage(
          "this program has no function called " + Words.quote(name.get()),
          functions.isEmpty()
              ? "it has no functions; leave --function out"
              : NearMiss.hint(
                  name.get(),
                  functions,
                  "it has " + Words.shorten(Words.list(functions, "and"), 200)));
    }
    return List.of(ir.procedures().get(known.indexOf(name.get())));
  }
}
