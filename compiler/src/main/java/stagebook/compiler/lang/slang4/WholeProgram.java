package stagebook.compiler.lang.slang4;

import java.util.List;
import java.util.Set;
import stagebook.compiler.lang.slang4.typed.Captures;
import stagebook.compiler.lang.slang4.typed.Globals;
import stagebook.compiler.lang.slang4.typed.Symbol;
import stagebook.compiler.lang.slang4.typed.TypedItem;

/**
 * A checked file or cell, with all that it needs from earlier cells. The interpreter runs this, and
 * {@link Lifter} prepares it for the machines.
 *
 * @param preloaded values from earlier cells that are too large to be rebuilt by code
 * @param carried the earlier declarations that it reaches, and then code that rebuilds their values
 * @param items its own
 * @param functions all of them, at any depth, in the order in which their texts start
 * @param earlier those of the functions that come from earlier cells
 */
public record WholeProgram(
    Level level,
    Globals preloaded,
    List<TypedItem> carried,
    List<TypedItem> items,
    List<Captures> functions,
    Set<Symbol> earlier) {}
