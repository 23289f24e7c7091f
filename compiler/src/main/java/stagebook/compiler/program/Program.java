package stagebook.compiler.program;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import stagebook.compiler.back.peephole.Rewriting;
import stagebook.compiler.back.peephole.RuleSet;
import stagebook.compiler.shape.Shape;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.code.Assembly;
import stagebook.vm.link.Relocatable;
import stagebook.vm.run.Executable;
import stagebook.vm.run.Machine;
import stagebook.vm.run.Store;

/**
 * A file or a cell, on its way through a compiler. Each method does only the stages that it needs,
 * and throws {@link Rejected} if one of those finds a fault.
 */
public interface Program {
  /** The engine that is not a machine. */
  String INTERPRETER = "interp";

  Language language();

  Source source();

  /** Whether that text is in a machine's notation, not in the language's. */
  default boolean hasAssemblyAsSource() {
    return false;
  }

  /** What it is written in, in prose. */
  default String title() {
    return language().title();
  }

  /** A line of a text that has some of its code: "line 4", or "line 4 of an earlier cell". */
  default String nameOfLine(Source text, int line) {
    String other = text.isPlainCell() ? "an earlier cell" : text.name();
    return "line " + line + (text.equals(source()) ? "" : " of " + other);
  }

  /** Its stages before machine code, in order, by the names of their magics. */
  Map<String, Function<CompileOptions, Shape>> stages();

  /**
   * Its functions, nested ones too, and those of earlier cells that it reaches. Of a program that
   * parses but does not compile, it gives as many as it can tell.
   */
  default List<FunctionText> functions() {
    return List.of();
  }

  /** Checks the whole program, and returns its warnings. */
  List<Diagnostic> check();

  /** The machines that it compiles to, the default one first. */
  default List<Machine> machines() {
    return language().machines();
  }

  default Machine stackMachine() {
    return language().stackMachine();
  }

  /** Its code for one of its {@link #machines}. */
  Assembly compile(Machine machine, CompileOptions options);

  /** What {@code -O} does to its code for a stack machine. */
  default Rewriting peephole(Machine machine, CompileOptions options) {
    return RuleSet.builtIn(machine).apply(compile(machine, options.withOptimise(false)));
  }

  /** Whether it has a {@link #module}. */
  default boolean isLinkable() {
    return false;
  }

  /** Whether it can run only as a part of a linked program. */
  default boolean needsLinking() {
    return false;
  }

  /** Its code as a relocatable object, which has the name of its source. */
  default Relocatable module(CompileOptions options) {
    throw Rejected.usage(
        title() + " cannot be made a module",
        "modules are compiled from Slang.2, Slang.3 or Slang.4");
  }

  /**
   * The same program, whose cell errors and views call by a name, so that modules can be told
   * apart.
   */
  default Program named(String name) {
    return this;
  }

  /** The warnings that matter only if it is run, and not to a view of its code. */
  default List<Diagnostic> warningsBeforeRun() {
    return List.of();
  }

  /** Its AST interpreter, unless it is assembly. */
  Optional<Executable> interpreter();

  /** Refuses arguments that the program cannot take. */
  default void checkArguments(List<Integer> arguments) {
    if (!arguments.isEmpty()) {
      throw Rejected.usage("a " + title() + " program takes no arguments", "leave them out");
    }
  }

  /** What a notebook remembers once this has compiled, if it defines anything. */
  default Optional<Memory> definitions() {
    return Optional.empty();
  }

  /** The same program without the values of earlier cells. */
  Program fresh();

  /** What a run of this program on any engine shows at its end. */
  Ending finish(Store store);

  /**
   * What such a run has left in each variable, if its code was compiled to keep them. An array has
   * its elements under a name such as {@code a[]}.
   */
  Map<String, List<String>> variables(Store store);

  /** What a notebook remembers after such a run, if the run changes that. */
  default Optional<Memory> remember(Store store, SilentRun silentRun) {
    return Optional.empty();
  }

  /** Why engines may rightly disagree on this program, if its language allows that. */
  default Optional<String> allowedDifference() {
    return Optional.empty();
  }

  /** Why one engine may rightly stop with this fault where the others go on, if that is so. */
  default Optional<String> allowedFault(Diagnostic fault) {
    return Optional.empty();
  }

  /**
   * A warning of what its assembly or object file will not do, although a run of its source does.
   */
  default Optional<Diagnostic> lostInCodeFile() {
    return Optional.empty();
  }
}
