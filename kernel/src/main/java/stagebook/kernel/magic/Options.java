package stagebook.kernel.magic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.lang.uc.driver.Uc;
import stagebook.compiler.middle.passes.Passes;
import stagebook.compiler.program.MiddleEnd;
import stagebook.compiler.program.Program;
import stagebook.kernel.view.Format;
import stagebook.vm.base.Words;
import stagebook.vm.run.HeapOptions;

/** The options that many magics and commands share. */
public final class Options {
  public static final Option ON =
      Option.valued("on", "ENGINE", "the machine, or interp for the interpreter")
          .withChoices(Options::engines);
  public static final Option OPTIMISE =
      Option.flag("optimise", "turn the optimiser on").withLetter("O");
  public static final Option FRESH = Option.flag("fresh", "leave out the values of earlier cells");
  public static final Option MINE =
      Option.flag("mine", "use your own %%codegen schemes and %%rules");
  public static final Option ARGS = Option.valued("args", "\"N...\"", "the program's arguments");
  public static final Option FORMAT =
      Option.valued("format", "FORMAT", "how to write the view: " + Words.list(Format.keys(), "or"))
          .withChoices(Format::keys);
  public static final Option NOTATION =
      Option.valued("notation", "NAME", "read the text in this notation, whatever it looks like");
  public static final Option FUNCTION =
      Option.valued("function", "NAME", "show only this function");
  public static final Option LINES =
      Option.valued("lines", "A-B", "show only what comes from these lines");
  public static final Option LANG =
      Option.valued("lang", "LANGUAGE", "the file's language, whatever its extension")
          .withChoices(Languages::names);

  public static final Option PASSES =
      Option.valued(MiddleEnd.PASSES, "A,B", "on vrm, run these passes once, in this order")
          .withChoices(() -> Passes.keys());
  public static final Option REGISTERS =
      Option.valued(
          MiddleEnd.REGISTERS, "K", "on vrm, give each function at most K registers, from 3 up");

  public static final Option BOOK =
      Option.flag(Uc.BOOK, "on ucvm, write the code of Sestoft's textbook");

  public static final Option HEAP =
      Option.valued("heap", "WORDS", "on vsm2 and vrm, the size of the heap");
  public static final Option GC =
      Option.valued("gc", "COLLECTOR", "on vsm2 and vrm, the garbage collector")
          .withChoices(() -> HeapOptions.Algorithm.keys());
  public static final Option GC_STRESS =
      Option.flag("gc-stress", "on vsm2 and vrm, collect at every allocation");

  /** Options that reach the compilers by name, as {@link CompileOptions#extras}. */
  public static final List<Option> EXTRAS = List.of(BOOK, PASSES, REGISTERS);

  /** The options of compiling that do not belong to one machine. */
  public static final List<Option> BASIC = List.of(OPTIMISE, FRESH, MINE);

  /** For whatever compiles a program for a machine that is already chosen. */
  public static final List<Option> COMPILING = join(BASIC, EXTRAS.toArray(Option[]::new));

  /** For whatever runs a program. */
  public static final List<Option> RUNNING = join(COMPILING, ON, ARGS, HEAP, GC, GC_STRESS);

  /** For whatever runs a program on every engine. */
  public static final List<Option> RUNNING_EVERYWHERE = join(COMPILING, ARGS, HEAP, GC, GC_STRESS);

  private Options() {}

  public static List<Option> join(List<Option> options, Option... more) {
    return Stream.concat(options.stream(), Arrays.stream(more)).distinct().toList();
  }

  /** The options of a view of code: these, and those of a {@link Focus}. */
  public static List<Option> focusing(List<Option> options, Option... more) {
    return join(join(options, more), FUNCTION, LINES);
  }

  private static List<String> engines() {
    return Stream.concat(Stream.of(Program.INTERPRETER), Languages.machineNames().stream())
        .toList();
  }
}
