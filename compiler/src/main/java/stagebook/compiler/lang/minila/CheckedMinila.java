package stagebook.compiler.lang.minila;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A program that has passed the front end: all that a back end needs.
 *
 * @param result the bare expression that a cell may end with
 * @param variables all that the program mentions, in order of first mention
 * @param carried the values that some of them start with, from earlier cells, in the same order;
 *     the rest have no value until they are assigned, and reading one of those is a fault
 */
public record CheckedMinila(
    Stm body, Optional<Exp> result, List<String> variables, Map<String, BigInteger> carried) {}
