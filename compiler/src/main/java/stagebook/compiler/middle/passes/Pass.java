package stagebook.compiler.middle.passes;

import java.util.function.BiFunction;
import stagebook.compiler.middle.flow.FlowGraph;
import stagebook.compiler.middle.ir.Procedure;

/**
 * One optimisation: a function from a procedure to a better one. It must keep every fault and every
 * output, in order, whatever ran before it.
 *
 * @param key its name in {@code --passes}
 * @param rewrite gives the new procedure, and may say in the reasons why it made each change
 */
public record Pass(String key, String title, BiFunction<FlowGraph, Reasons, Procedure> rewrite) {}
