package stagebook.kernel.magics.middle;

import java.util.ArrayList;
import java.util.List;
import stagebook.compiler.back.show.AllocationView;
import stagebook.compiler.middle.ir.Procedure;
import stagebook.compiler.middle.passes.Passes;
import stagebook.compiler.middle.show.DataflowView;
import stagebook.compiler.middle.show.FlowView;
import stagebook.compiler.program.MiddleEnd;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Shape;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.Options;
import stagebook.kernel.magic.ParsedArguments;
import stagebook.vm.base.Words;

/** The views of the middle end. Each shows the IR of the current program at a chosen point. */
public record MiddleMagic(Manual manual) implements Magic {
  static final Option AFTER =
      Option.valued("after", "PASS", "take the code as the first run of this pass leaves it")
          .withChoices(Options.PASSES.choices());
  private static final Option DOMINATORS = Option.flag("dominators", "show the dominator tree");
  private static final Option REACHING = Option.flag("reaching", "show reaching definitions");
  private static final Option AVAILABLE = Option.flag("available", "show available expressions");

  private static final List<Option> OPTIMISING =
      List.of(Options.OPTIMISE, Options.FRESH, Options.PASSES);
  private static final List<Option> CHOOSING = Options.join(OPTIMISING, AFTER);
  private static final String LOOP =
      "while 3 >= x do begin print (x * (2 + 3)); set x := x + 1 end";

  public static final List<Magic> ALL =
      List.of(
          of(
              "ir",
              "three-address code in basic blocks",
              "Every language lowers to this code on its way to vrm. -O, --passes and --after show it optimised.",
              CHOOSING,
              LOOP),
          of(
              "cfg",
              "each function's control-flow graph, with its loops",
              "The blocks of a loop share a colour, and back edges are dashed.",
              Options.join(CHOOSING, DOMINATORS),
              LOOP),
          of(
              "liveness",
              "live variables, round by round to the fixed point",
              "It gives use, def, in and out for each block, and live ranges beside the code. --reaching and --available show the other analyses of the same solver.",
              Options.join(CHOOSING, REACHING, AVAILABLE),
              LOOP),
          of(
              "opt",
              "what each optimisation pass changes, and why",
              "The passes are "
                  + Words.list(Passes.keys(), "and")
                  + ". They run in that order, for up to four rounds, unless --passes lists others.",
              OPTIMISING,
              "--passes fold,dce " + LOOP),
          of(
              "regalloc",
              "the interference graph, and the steps that colour it with registers",
              "Dashed edges are copies. Without --registers there are as many registers as the graph needs. %run --on vrm with the same --registers and -O runs this allocation.",
              Options.join(OPTIMISING, Options.REGISTERS),
              "-O --registers 3 " + LOOP));

  private static Magic of(
      String name, String summary, String details, List<Option> options, String example) {
    return new MiddleMagic(
        Manual.ofView(
            name,
            Manual.Topic.MIDDLE_END,
            summary,
            details,
            Options.focusing(options),
            "%" + name + " " + example));
  }

  @Override
  public void apply(Call call) {
    SelectedIr selected = new SelectedIr(call);
    call.show(
        switch (manual.name()) {
          case "ir" -> selected.text();
          case "cfg" ->
              selected.each(call.given().has(DOMINATORS) ? FlowView::dominators : FlowView::graph);
          case "liveness" -> selected.each(procedure -> analyses(procedure, call.given()));
          case "opt" -> selected.passes();
          default ->
              selected.each(
                  procedure ->
                      AllocationView.of(
                          procedure,
                          MiddleEnd.backEnd(
                              MiddleEnd.TARGETS.getFirst(), call.given().compileOptions())));
        });
  }

  private static Shape analyses(Procedure procedure, ParsedArguments given) {
    List<Shape> parts = new ArrayList<>();
    if (given.has(REACHING)) {
      parts.add(DataflowView.reachingDefinitions(procedure));
    }
    if (given.has(AVAILABLE)) {
      parts.add(DataflowView.availableExpressions(procedure));
    }
    return parts.isEmpty() ? DataflowView.liveness(procedure) : Group.of(parts);
  }
}
