package stagebook.compiler.lang.c;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;

/**
 * What the name check found out. The globals have no addresses yet.
 *
 * @param functions the program's functions, in order
 * @param uses the declaration that each use of a variable means
 * @param locals the place of each parameter and local in its frame
 * @param usedGlobals the names of the globals that some function mentions
 */
public record Names(
    Dialect dialect,
    Map<String, FunctionDef> functions,
    FunctionDef entry,
    boolean hasResult,
    IdentityHashMap<Expr.Name, Declaration> uses,
    IdentityHashMap<Declaration, Symbol> locals,
    Set<String> usedGlobals) {}
