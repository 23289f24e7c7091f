package stagebook.compiler.lang.c;

import java.util.List;
import stagebook.vm.machines.mcvm.Mcvm;

/**
 * Where the languages give the same tree different rules.
 *
 * @param argumentsBackwards whether a call evaluates its last argument first
 * @param printers the names of what prints
 * @param afterPrint what is written after each printed number
 * @param maxCalls how many calls may be active; in micro-C this binds only the interpreter
 * @param hasAddresses whether a program can hold the address of a variable
 * @param mayRedeclare whether a variable may be declared again in one scope
 * @param mainTakesArguments whether {@code main} may have parameters
 */
public record Dialect(
    boolean argumentsBackwards,
    List<String> printers,
    String afterPrint,
    int maxCalls,
    boolean hasAddresses,
    boolean mayRedeclare,
    boolean mainTakesArguments) {
  public static final Dialect MICROC = microC(List.of("print"));
  public static final Dialect TYPED_MICROC = microC(List.of("print", "printb"));
  public static final Dialect UC =
      new Dialect(false, List.of("print"), " ", 200_000, true, true, true);

  private static Dialect microC(List<String> printers) {
    return new Dialect(true, printers, "\n", Mcvm.MAX_CALLS, false, false, false);
  }
}
