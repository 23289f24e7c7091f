package stagebook.kernel.magics.middle;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import stagebook.compiler.middle.ir.IrProgram;
import stagebook.compiler.middle.ir.Procedure;
import stagebook.compiler.middle.passes.Optimiser;
import stagebook.compiler.middle.passes.Pass;
import stagebook.compiler.middle.passes.Passes;
import stagebook.compiler.middle.show.IrListing;
import stagebook.compiler.middle.show.OptimiserView;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.FunctionText;
import stagebook.compiler.program.MiddleEnd;
import stagebook.compiler.program.SourceProgram;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Lines;
import stagebook.compiler.shape.Shape;
import stagebook.kernel.excerpt.Overviews;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Focus;
import stagebook.kernel.magic.Options;
import stagebook.kernel.magic.ParsedArguments;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;

/**
 * The IR that a view of the middle end is about: which program, after which passes, and which of
 * its functions.
 */
final class SelectedIr {
  private final Call call;
  private final ParsedArguments given;
  private final SourceProgram<?> program;

  SelectedIr(Call call) {
    this.call = call;
    this.given = call.given();
    this.program = MiddleEnd.source(call.program());
  }

  Shape text() {
    IrProgram ir = ir();
    String title =
        "Three-address code"
            + given.value(MiddleMagic.AFTER).map(pass -> " after " + pass).orElse("");
    List<Procedure> procedures = chosen(ir, ir.procedures());
    return shown(
        new Lines(title, IrListing.lines(procedures)),
        procedures,
        at -> new Lines(title, IrListing.lines(List.of(procedures.get(at)))));
  }

  /** One view for each function. */
  Shape each(Function<Procedure, Shape> view) {
    IrProgram ir = ir();
    List<Procedure> procedures = chosen(ir, ir.written());
    List<Shape> views = procedures.stream().map(view).toList();
    return shown(views.size() == 1 ? views.getFirst() : Group.of(views), procedures, views::get);
  }

  Shape passes() {
    CompileOptions options = given.compileOptions().withOptimise(true);
    IrProgram start = program.lower(options);
    List<Optimiser.Turn> turns = MiddleEnd.optimiser(options).explain(start);
    List<Procedure> procedures = chosen(start, start.written());
    Function<List<Procedure>, Shape> view =
        some -> {
          Set<String> names = some.stream().map(Procedure::name).collect(Collectors.toSet());
          return OptimiserView.of(
              start,
              turns,
              ir -> ir.procedures().stream().filter(each -> names.contains(each.name())).toList());
        };
    return shown(view.apply(procedures), procedures, at -> view.apply(List.of(procedures.get(at))));
  }

  /** What a view has of the chosen lines. One that knows no lines is about whole functions. */
  private Shape shown(Shape whole, List<Procedure> procedures, Function<Integer, Shape> view) {
    return given.has(Options.LINES)
        ? call.focus().orElseThrow().find(whole).orElse(whole)
        : Overviews.of(whole, procedures, view, program);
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
    List<Procedure> named =
        given.value(Options.FUNCTION).map(name -> named(name, ir)).orElse(usual);
    if (!given.has(Options.LINES)) {
      return named;
    }
    Focus focus = call.focus().orElseThrow();
    List<Procedure> reached =
        named.stream()
            .filter(
                procedure ->
                    procedure.blocks().stream()
                        .flatMap(block -> block.code().stream())
                        .anyMatch(instr -> focus.covers(instr.span())))
            .toList();
    if (reached.isEmpty()) {
      throw focus.isEmpty();
    }
    return reached;
  }

  /** The procedure with that label, or else those that the source calls so. */
  private List<Procedure> named(String name, IrProgram ir) {
    Set<String> labels =
        ir.procedures().stream().anyMatch(procedure -> procedure.title().equals(name))
            ? Set.of(name)
            : Focus.named(name, program).stream()
                .map(FunctionText::label)
                .collect(Collectors.toSet());
    return ir.procedures().stream().filter(each -> labels.contains(each.title())).toList();
  }
}
