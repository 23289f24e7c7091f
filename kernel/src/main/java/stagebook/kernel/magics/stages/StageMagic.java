package stagebook.kernel.magics.stages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.Derivations;
import stagebook.compiler.program.Program;
import stagebook.compiler.shape.Beside;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Proof;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.SourceText;
import stagebook.compiler.shape.Table;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Manual.Topic;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.Options;
import stagebook.kernel.magic.ParsedArguments;
import stagebook.kernel.magics.runs.Sources;
import stagebook.kernel.workspace.Current;
import stagebook.kernel.workspace.Workspace;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;
import stagebook.vm.run.Machine;

/**
 * Shows one of the stages that a program lists in {@link Program#stages}.
 *
 * @param besideSource whether the stage is a text that is read beside the source
 */
public record StageMagic(Manual manual, boolean besideSource) implements Magic {
  private static final List<Option> USUAL = Options.focusing(List.of(Options.FRESH));
  private static final Option DERIVE =
      Option.flag(Derivations.DERIVE, "draw the typing derivation as a proof tree");
  private static final Option LINE =
      Option.valued(Derivations.LINE, "N", "with --derive, only what starts on this line");

  public static final List<Magic> ALL =
      List.of(
          of(
              "tokens",
              Topic.FRONT_END,
              "the tokens that the lexer finds",
              "It works even if the parser rejects the program.",
              "set x := 2 * (3 + 4)"),
          of(
              "cst",
              Topic.FRONT_END,
              "the parse tree",
              "It has a node for each grammar rule that the parser used, and a leaf for each token.",
              "1 + 2 * 3"),
          of(
              "ast",
              Topic.FRONT_END,
              "the abstract syntax tree",
              "It works even if the program has a type error.",
              "1 + 2 * 3"),
          new StageMagic(
              Manual.ofView(
                  "types",
                  Topic.FRONT_END,
                  "the abstract tree with each node's type, in Slang and typed MicroC",
                  "With --derive it shows the typing derivation instead: each rule has its premises over a line, and its conclusion under it.",
                  Options.join(USUAL, DERIVE, LINE),
                  "%types --derive if 2 >= 1 then 10 else 20"),
              false),
          of(
              "symbols",
              Topic.FRONT_END,
              "each name, with its scope and address",
              "",
              "set x := 6; print (x * y)"),
          ofText(
              "alpha",
              "Slang.2 to 4 with a name of its own for each variable",
              "With --format plain the text is itself a program, which does the same.",
              "let x = 1 in let x = x + 1 in x * x"),
          ofText(
              "free",
              "what each function of Slang.2 to 4 captures",
              "That decides whether it is plain, or needs a closure or a static link.",
              "let add(a : int) : int -> int = fun (b : int) -> a + b"),
          ofText(
              "lifted",
              "Slang.2 to 4 with every function moved to the top",
              "Closures, static links and method tables are written out.",
              "let add(a : int) : int -> int = fun (b : int) -> a + b;\nadd 3 4"),
          new StageMagic(
              Manual.ofView(
                  "layout",
                  Topic.MIDDLE_END,
                  "the fields and the method table of each class in Slang.4",
                  "",
                  USUAL,
                  "%%slang4\n%layout\nclass Box(w : int) method area() : int = self.w * self.w end"),
              false),
          of(
              "normal",
              Topic.MIDDLE_END,
              "Slang's normal form, in which every operand is a variable",
              "",
              "print (1 + 2 * 3)"));

  private static Magic of(
      String name, Topic topic, String summary, String details, String example) {
    return new StageMagic(
        Manual.ofView(name, topic, summary, details, USUAL, "%" + name + " " + example), false);
  }

  private static Magic ofText(String name, String summary, String details, String program) {
    String example = "%%slang3\n%" + name + "\n" + program;
    return new StageMagic(
        Manual.ofView(name, Topic.MIDDLE_END, summary, details, USUAL, example), true);
  }

  @Override
  public void apply(Call call) {
    Program program = call.draft();
    Function<CompileOptions, Shape> stage = program.stages().get(manual.name());
    if (stage == null) {
      throw lacks(program, manual.name());
    }
    Optional<Diagnostic> fault = call.workspace().get(Current.SLOT).fault();
    try {
      Shape shape = stage.apply(options(call.given()));
      call.showCode(
          besideSource || shape instanceof Proof ? beside(program, shape, call.given()) : shape);
    } catch (Rejected rejected) {
      boolean stale =
          fault.isPresent()
              && !call.cell().ownsProgram()
              && rejected.diagnostic().kind() == fault.get().kind();
      throw stale ? Workspace.didNotCompile(Current.SLOT, fault.get()) : rejected;
    }
    fault.ifPresent(
        why ->
            call.output()
                .warn(
                    Diagnostic.warning(
                        why.span(), "this program did not compile: " + why.message(), why.hint())));
  }

  private static CompileOptions options(ParsedArguments given) {
    if (given.has(LINE) && !given.has(DERIVE)) {
      throw Rejected.usage("--line chooses a part of a derivation", "add --derive");
    }
    CompileOptions options = given.compileOptions();
    if (given.has(DERIVE)) {
      options = options.withExtra(DERIVE.name(), "");
    }
    return given.has(LINE)
        ? options.withExtra(LINE.name(), Long.toString(given.number(LINE, 1, 1, Integer.MAX_VALUE)))
        : options;
  }

  private static Shape beside(Program program, Shape shape, ParsedArguments given) {
    SourceText source = Sources.of(program, spans(shape));
    if (given.has(LINE) && shape instanceof Proof proof) {
      Span first = proof.claims().getFirst().root().span();
      source = source.within(first.to(proof.claims().getLast().root().span()));
    }
    return Beside.of(source, shape);
  }

  /** Where a stage's rows come from, which may be earlier cells. */
  private static Stream<Span> spans(Shape shape) {
    return switch (shape) {
      case Table table -> table.rows().stream().map(Row::span);
      case Group group -> spans(group.parts().getFirst());
      default -> Stream.empty();
    };
  }

  /** The error for a stage that a program does not have. It names those that it has. */
  private static Rejected lacks(Program program, String stage) {
    List<String> names = new ArrayList<>(program.stages().keySet());
    if (names.contains("ir")) {
      names.addAll(List.of("cfg", "liveness", "opt", "regalloc"));
    }
    program.machines().stream().map(Machine::name).filter(ListingMagic::exists).forEach(names::add);
    names.add("bytecode");
    return Rejected.usage(
        program.title() + " has no stage %" + stage,
        "its stages are " + Words.list(names.stream().map(name -> "%" + name).toList(), "and"));
  }
}
