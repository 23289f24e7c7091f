package stagebook.compiler.lang.minila;

import java.util.Optional;

/**
 * The abstract tree of a whole program.
 *
 * @param result the bare expression that a cell may end with; a file has none
 */
public record Script(Stm body, Optional<Exp> result) {}
