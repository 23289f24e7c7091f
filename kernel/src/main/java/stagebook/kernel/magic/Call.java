package stagebook.kernel.magic;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import stagebook.compiler.program.Engines;
import stagebook.compiler.program.MiddleEnd;
import stagebook.compiler.program.Program;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Shape;
import stagebook.kernel.excerpt.Overviews;
import stagebook.kernel.view.Format;
import stagebook.kernel.workspace.Current;
import stagebook.kernel.workspace.Slot;
import stagebook.kernel.workspace.Workspace;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;
import stagebook.vm.code.Code;
import stagebook.vm.run.Attempt;
import stagebook.vm.run.Executable;
import stagebook.vm.run.HeapOptions;
import stagebook.vm.run.Machine;
import stagebook.vm.run.Observer;
import stagebook.vm.run.Run;

/** One use of a magic: what was typed, and all that it may read and write. */
public record Call(ParsedArguments given, Workspace workspace, CellState cell, Output output) {
  /** The view that {@code %save} writes. */
  public static final Slot<Shape> LAST_VIEW =
      new Slot<>(Shape.class, "view", "put a magic such as %ast before %save");

  public void show(Shape shape) {
    Optional<Format> format = given.value(Options.FORMAT).map(Format::named);
    workspace.keep(LAST_VIEW, () -> shape);
    output.show(shape, format);
  }

  /** Shows a view of a program's code: what the options choose, or else all, as an overview. */
  public void showCode(Shape whole) {
    show(focus().map(focus -> focus.excerpt(whole)).orElseGet(() -> Overviews.of(whole, draft())));
  }

  /** The part of the program that the options choose, if they do. */
  public Optional<Focus> focus() {
    return Focus.of(given, draft(), workspace.memory(draft().language()));
  }

  /** Shows a view of a run. A limit is a note under it, and a fault an error after it. */
  public void show(Shape view, Attempt run) {
    if (run.hitLimit()) {
      Diagnostic limit = run.stop().orElseThrow();
      String stopped = limit.cause() == Diagnostic.Cause.BUDGET_SPENT ? "" : "stopped: ";
      show(
          Group.of(
              view,
              new Note(
                  Note.Tone.WARNING,
                  "The run " + stopped + limit.message() + ": " + limit.hint() + ".")));
      return;
    }
    show(view);
    if (run.stop().isPresent()) {
      throw new Rejected(run.stop().get());
    }
  }

  /** Shows a remark, which does not count as a view. */
  public void say(Shape remark) {
    output.show(remark, Optional.empty());
  }

  /**
   * The current program, which has compiled. With {@code --mine}, the student's parts translate it.
   */
  public Program program() {
    return given.has(Options.MINE)
        ? StudentParts.compiling(plainProgram(), workspace, given.has(Options.OPTIMISE))
        : plainProgram();
  }

  /** The current program, which has compiled, whatever {@code --mine} says. */
  public Program plainProgram() {
    Optional<Diagnostic> fault = workspace.get(Current.SLOT).fault();
    if (fault.isPresent()) {
      throw cell.ownsProgram()
          ? new Rejected(fault.get())
          : Workspace.didNotCompile(Current.SLOT, fault.get());
    }
    return draft();
  }

  /** The current program, whether or not it has compiled. */
  public Program draft() {
    Program program = workspace.get(Current.SLOT).program();
    return given.has(Options.FRESH) ? program.fresh() : program;
  }

  /** The engine that {@code --on} names, or else the default machine. */
  public String engine() {
    return given.engine().orElseGet(() -> machine(program().machines().getFirst()).name());
  }

  /** How a title says where the program runs: "on vsm2 with -O". */
  public String onEngine() {
    return "on " + engine() + (given.has(Options.OPTIMISE) ? " with -O" : "");
  }

  /**
   * The machine that {@code --on} names; else vrm, if an option is only for that; else {@code
   * usual}.
   */
  public Machine machine(Machine usual) {
    if (given.has(Options.ON)) {
      return Engines.machine(program(), engine());
    }
    return given.has(Options.REGISTERS) || given.has(Options.PASSES)
        ? Engines.machine(program(), MiddleEnd.TARGETS.getFirst().machine().name())
        : usual;
  }

  public Code code(Machine machine) {
    return Engines.code(program(), machine, given.compileOptions());
  }

  public Executable executable() {
    return Engines.prepare(program(), engine(), given.compileOptions());
  }

  /** The arguments of {@code --args}, or else those that the program started with. */
  public List<Integer> arguments() {
    Current current = workspace.get(Current.SLOT);
    List<Integer> arguments = given.arguments().orElse(current.arguments());
    program().checkArguments(arguments);
    if (cell.ownsProgram() && current.arguments().isEmpty()) {
      workspace.keep(Current.SLOT, () -> current.withArguments(arguments));
    }
    return arguments;
  }

  /**
   * The heap of the options given. What they leave open is as the program last ran, or as usual.
   */
  public HeapOptions heap() {
    Current current = workspace.get(Current.SLOT);
    Optional<HeapOptions> asked = askedHeap();
    if (cell.ownsProgram() && current.heap().isEmpty()) {
      workspace.keep(Current.SLOT, () -> current.withHeap(asked));
    }
    return asked.or(current::heap).orElse(workspace.heap());
  }

  /** That heap, if any option asks for it. */
  public Optional<HeapOptions> askedHeap() {
    return given.heap(workspace.get(Current.SLOT).heap().orElse(workspace.heap()));
  }

  /** Whether that heap's size is the user's choice. */
  public boolean choosesHeapSize() {
    return given.has(Options.HEAP) || heap().words() != HeapOptions.USUAL_WORDS;
  }

  /** A run for a view. It changes no variable, and its output goes to {@code printed}. */
  public Run viewRun(Consumer<String> printed, Observer observer) {
    return viewRun(heap(), printed, observer);
  }

  public Run viewRun(HeapOptions heap, Consumer<String> printed, Observer observer) {
    return new Run(arguments(), heap, workspace.viewLimits(), printed, observer, output::progress);
  }

  /** The magic's words, of which there must be from {@code least} to {@code most}. */
  public List<String> words(int least, int most, Manual manual) {
    List<String> words = given.words();
    if (words.size() < least) {
      throw Rejected.usage(
          manual.spelling() + " needs " + manual.parameters(), "write " + manual.usage());
    }
    if (words.size() > most) {
      throw Rejected.usage(
          manual.spelling() + " did not expect " + Words.quote(words.get(most)),
          "write " + manual.usage());
    }
    return words;
  }
}
