package stagebook.compiler.middle.passes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import stagebook.compiler.middle.flow.FlowGraph;
import stagebook.compiler.middle.ir.IrProgram;
import stagebook.compiler.middle.ir.Procedure;

/**
 * Runs passes in order. One pass makes work for another, so {@code -O} goes round them again while
 * they find any.
 *
 * @param rounds the most times that the list is gone through
 */
public record Optimiser(List<Pass> passes, int rounds) {
  public static final Optimiser NONE = new Optimiser(List.of(), 1);
  public static final Optimiser FULL = new Optimiser(Passes.ALL, 4);

  /**
   * A procedure of more instructions gets two rounds at most. Later ones find little, and cost as
   * much.
   */
  private static final int LARGE = 10_000;

  /** One run of one pass over a whole program. */
  public record Turn(Pass pass, int round, IrProgram before, IrProgram after, Reasons reasons) {}

  public IrProgram optimise(IrProgram program) {
    return run(program, false, turn -> {});
  }

  /** Each turn that {@link #optimise} takes, with its reasons. */
  public List<Turn> explain(IrProgram program) {
    List<Turn> turns = new ArrayList<>();
    run(program, true, turns::add);
    return turns;
  }

  private IrProgram run(IrProgram start, boolean explained, Consumer<Turn> observer) {
    IrProgram program = start;
    List<FlowGraph> graphs =
        new ArrayList<>(
            passes.isEmpty()
                ? List.of()
                : start.procedures().stream().map(FlowGraph::new).toList());
    // For each procedure, how many turns in a row have left it alone. After a whole round of them
    // it is finished.
    int[] quiet = new int[start.procedures().size()];
    for (int round = 1; round <= rounds; round++) {
      for (Pass pass : passes) {
        Reasons reasons = new Reasons(explained);
        List<Procedure> procedures = new ArrayList<>(program.procedures());
        for (int at = 0; at < quiet.length; at++) {
          if (quiet[at] < passes.size() && (round <= 2 || procedures.get(at).size() <= LARGE)) {
            Procedure improved = pass.rewrite().apply(graphs.get(at), reasons);
            if (improved.equals(procedures.get(at))) {
              quiet[at]++;
            } else {
              quiet[at] = 0;
              procedures.set(at, improved);
              graphs.set(at, graphs.get(at).of(improved));
            }
          }
        }
        IrProgram after = program.withProcedures(procedures);
        observer.accept(new Turn(pass, round, program, after, reasons));
        program = after;
      }
    }
    return program;
  }
}
