package stagebook.kernel.magics.stages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.Program;
import stagebook.compiler.shape.Shape;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Manual.Topic;
import stagebook.kernel.magic.Options;
import stagebook.kernel.workspace.Current;
import stagebook.kernel.workspace.Workspace;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;
import stagebook.vm.run.Machine;

/** Shows one of the stages that a program lists in {@link Program#stages}. */
public record StageMagic(Manual manual) implements Magic {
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
          of(
              "types",
              Topic.FRONT_END,
              "Slang's abstract tree with each node's type",
              "",
              "if 2 >= 1 then 10 else 20"),
          of(
              "symbols",
              Topic.FRONT_END,
              "each name, with its scope and address",
              "",
              "set x := 6; print (x * y)"),
          of(
              "normal",
              Topic.MIDDLE_END,
              "Slang's normal form, in which every operand is a variable",
              "",
              "print (1 + 2 * 3)"));

  private static Magic of(
      String name, Topic topic, String summary, String details, String example) {
    return new StageMagic(
        Manual.ofView(
            name, topic, summary, details, List.of(Options.FRESH), "%" + name + " " + example));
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
      call.show(stage.apply(call.given().compileOptions()));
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
