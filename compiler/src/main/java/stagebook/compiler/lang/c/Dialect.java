package stagebook.compiler.lang.c;

import stagebook.vm.machines.mcvm.Mcvm;

/**
 * Where the two languages give the same tree different rules.
 *
 * @param argumentsBackwards whether a call evaluates its last argument first
 * @param afterPrint what is written after each printed number
 * @param maxCalls how many calls may be active; in micro-C this binds only the interpreter
 * @param hasAddresses whether a program can hold the address of a variable
 * @param mayRedeclare whether a variable may be declared again in one scope
 * @param mainTakesArguments whether {@code main} may have parameters
 */
public record Dialect(
    boolean argumentsBackwards,
    String afterPrint,
    int maxCalls,
    boolean hasAddresses,
    boolean mayRedeclare,
    boolean mainTakesArguments) {
  public static final Dialect MICROC = new Dialect(true, "\n", Mcvm.MAX_CALLS, false, false, false);
  public static final Dialect UC = new Dialect(false, " ", 200_000, true, true, true);
}
