package stagebook.kernel.magics.stages;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.Program;
import stagebook.compiler.shape.Listing;
import stagebook.compiler.shape.Pipeline;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.Table;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.Options;
import stagebook.kernel.magics.runs.Sources;
import stagebook.kernel.view.table.Tables;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;
import stagebook.vm.run.Machine;

/** {@code %pipeline}. */
public final class PipelineMagic implements Magic {
  private static final String SOURCE = "source";
  private static final String TOKENS = "tokens";
  private static final String LIFTED = "lifted";
  private static final String CODE = "code";
  private static final Option STAGES =
      Option.valued(
              "stages",
              "A,B,...",
              "which stages: source, code, a machine, or a magic's name such as cst")
          .withChoices(
              () ->
                  List.of(
                      SOURCE, TOKENS, "cst", "ast", "types", "symbols", "alpha", "free", LIFTED,
                      "layout", "normal", "ir", CODE));

  @Override
  public Manual manual() {
    return Manual.ofView(
        "pipeline",
        Manual.Topic.CODE,
        "all stages side by side, linked",
        "Each source line has one colour in every stage. Pointing at an item lights up its counterparts, and a click keeps them lit.",
        Options.focusing(Options.COMPILING, Options.ON, STAGES),
        "%pipeline --stages source,ast,vrm,vsm\nset x := 6;\nprint (x * 7)");
  }

  @Override
  public void apply(Call call) {
    Program program = call.program();
    Machine machine = call.machine(program.machines().getFirst());
    List<String> names =
        call.given()
            .value(STAGES)
            .map(
                text ->
                    Pattern.compile("[\\s,%]+")
                        .splitAsStream(text.toLowerCase(Locale.ROOT))
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .toList())
            .orElseGet(() -> usualStages(program, call.given().has(Options.OPTIMISE)));
    if (names.isEmpty()) {
      throw Rejected.usage(
          "--stages names no stage", "write, for example, --stages source,ast,code");
    }
    List<Pipeline.Stage> stages = names.stream().map(name -> stage(name, call, machine)).toList();
    call.showCode(
        new Pipeline(
            program.title()
                + ", stage by stage"
                + (call.given().has(Options.OPTIMISE) ? ", with -O" : ""),
            stages));
  }

  private static List<String> usualStages(Program program, boolean optimised) {
    Set<String> known = program.stages().keySet();
    if (known.contains(LIFTED)) {
      return List.of(SOURCE, "ast", LIFTED, CODE);
    }
    // -O does not go through the normal form.
    String middle =
        known.contains("normal") && !(optimised && known.contains("ir")) ? "normal" : "ir";
    return Stream.of(SOURCE, TOKENS, "ast", middle, CODE)
        .filter(name -> known.contains(name) || name.equals(SOURCE) || name.equals(CODE))
        .toList();
  }

  private static Pipeline.Stage stage(String name, Call call, Machine usual) {
    Program program = call.program();
    if (name.equals(SOURCE)) {
      return new Pipeline.Stage(
          "Source", Sources.of(program, Sources.spans(call.code(usual))), true);
    }
    Optional<Machine> machine =
        switch (name) {
          case CODE -> Optional.of(usual);
          case "bytecode" -> Optional.of(call.machine(program.stackMachine()));
          default ->
              program.machines().stream().filter(known -> known.name().equals(name)).findFirst();
        };
    if (machine.isPresent()) {
      String title = "Code for " + machine.get().name();
      return new Pipeline.Stage(
          title, new Listing(title, call.code(machine.get()), Listing.Form.NARROW), false);
    }
    Function<CompileOptions, Shape> stage = program.stages().get(name);
    if (stage == null) {
      throw unknown(name, program);
    }
    Shape shape = stage.apply(call.given().compileOptions());
    if (name.equals(TOKENS) && shape instanceof Table tokens) {
      int columns = tokens.columns().size();
      return new Pipeline.Stage(
          tokens.title(), Tables.select(tokens, List.of(columns - 1, columns - 2)), true);
    }
    return Pipeline.Stage.of(name, shape);
  }

  private static Rejected unknown(String name, Program program) {
    List<String> names = new ArrayList<>(List.of(SOURCE));
    names.addAll(program.stages().keySet());
    names.add(CODE);
    program.machines().forEach(machine -> names.add(machine.name()));
    return Rejected.usage(
        program.title() + " has no stage called " + Words.quote(name),
        NearMiss.hint(name, names, "its stages are " + Words.list(names, "and")));
  }
}
