package stagebook.compiler.parts.schemes;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import stagebook.compiler.back.peephole.Rewriting;
import stagebook.compiler.back.peephole.RuleSet;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.Ending;
import stagebook.compiler.program.FunctionText;
import stagebook.compiler.program.Language;
import stagebook.compiler.program.Memory;
import stagebook.compiler.program.Program;
import stagebook.compiler.program.SilentRun;
import stagebook.compiler.shape.Shape;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Source;
import stagebook.vm.code.Assembly;
import stagebook.vm.run.Executable;
import stagebook.vm.run.Machine;
import stagebook.vm.run.Store;

/**
 * A program whose stack code comes from a student's schemes, rules or both. Beside schemes, the
 * rules take the place of the built-in ones under {@code -O}; on their own they always apply.
 */
public record OwnProgram(Program program, Optional<SchemeSet> schemes, Optional<RuleSet> rules)
    implements Program {

  @Override
  public Machine stackMachine() {
    return schemes
        .map(SchemeSet::machine)
        .or(() -> rules.map(RuleSet::machine))
        .orElseGet(program::stackMachine);
  }

  @Override
  public List<Machine> machines() {
    return List.of(stackMachine());
  }

  @Override
  public Assembly compile(Machine machine, CompileOptions options) {
    return options.optimise() || schemes.isEmpty()
        ? peephole(machine, options).after()
        : generate(machine, options);
  }

  @Override
  public Rewriting peephole(Machine machine, CompileOptions options) {
    return rules
        .orElseGet(() -> RuleSet.builtIn(machine))
        .apply(generate(machine, options.withOptimise(false)));
  }

  private Assembly generate(Machine machine, CompileOptions options) {
    return schemes
        .map(own -> own.compile(program, options))
        .orElseGet(() -> program.compile(machine, options));
  }

  @Override
  public String title() {
    return program.title() + " with --mine";
  }

  @Override
  public List<FunctionText> functions() {
    return program.functions();
  }

  @Override
  public Program fresh() {
    return new OwnProgram(program.fresh(), schemes, rules);
  }

  @Override
  public Language language() {
    return program.language();
  }

  @Override
  public Source source() {
    return program.source();
  }

  @Override
  public Map<String, Function<CompileOptions, Shape>> stages() {
    return program.stages();
  }

  @Override
  public List<Diagnostic> check() {
    return program.check();
  }

  @Override
  public Optional<Executable> interpreter() {
    return program.interpreter();
  }

  @Override
  public void checkArguments(List<Integer> arguments) {
    program.checkArguments(arguments);
  }

  @Override
  public Ending finish(Store store) {
    return program.finish(store);
  }

  @Override
  public Map<String, List<String>> variables(Store store) {
    return program.variables(store);
  }

  @Override
  public Optional<Memory> remember(Store store, SilentRun silentRun) {
    return program.remember(
        store,
        new SilentRun(
            other -> silentRun.run().apply(new OwnProgram(other, schemes, rules)),
            silentRun.contradictsOutput(),
            silentRun.warn()));
  }
}
