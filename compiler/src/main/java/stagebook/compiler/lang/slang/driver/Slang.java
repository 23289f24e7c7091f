package stagebook.compiler.lang.slang.driver;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import stagebook.compiler.lang.slang.SlangConstructs;
import stagebook.compiler.lang.slang.SlangLexer;
import stagebook.compiler.lang.slang.VsmGenerator;
import stagebook.compiler.lang.slang.random.RandomSlang;
import stagebook.compiler.parts.random.RandomPrograms;
import stagebook.compiler.parts.schemes.NodeKind;
import stagebook.compiler.parts.schemes.Schematic;
import stagebook.compiler.parts.schemes.SchemeSet;
import stagebook.compiler.parts.schemes.Translator;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.Ending;
import stagebook.compiler.program.Memory;
import stagebook.compiler.program.Program;
import stagebook.compiler.shape.ValueText;
import stagebook.compiler.syntax.Lexicon;
import stagebook.vm.code.Assembly;
import stagebook.vm.machines.vrm.Vrm;
import stagebook.vm.machines.vrm.VrmEnvironment;
import stagebook.vm.machines.vsm.Vsm;
import stagebook.vm.run.Machine;
import stagebook.vm.run.Store;

/** Slang.1, from Timothy Griffin's Cambridge course on compiler construction. */
public final class Slang implements Schematic {
  @Override
  public String name() {
    return "slang";
  }

  @Override
  public Lexicon lexicon() {
    return SlangLexer.LEXICON;
  }

  @Override
  public List<String> extensions() {
    return List.of("slang");
  }

  @Override
  public List<Machine> machines() {
    return List.of(Vrm.MACHINE, Vsm.MACHINE);
  }

  @Override
  public Memory emptyMemory() {
    return new SlangMemory(this, Map.of());
  }

  /** Code that was compiled from Minila leaves an environment. */
  @Override
  public Ending finishAssembly(Assembly assembly, Store store) {
    String environment = VrmEnvironment.text(assembly, store);
    return environment.isEmpty()
        ? Ending.NOTHING
        : new Ending("", environment, Optional.of(new ValueText(environment.stripTrailing())));
  }

  @Override
  public String assignment(String variable, String expression) {
    return "set " + variable + " := " + expression;
  }

  @Override
  public List<NodeKind> nodeKinds() {
    return SlangConstructs.kinds();
  }

  @Override
  public Assembly generate(Program program, CompileOptions options, Translator translator) {
    return VsmGenerator.generate(((SlangProgram) program).checked(options), translator);
  }

  @Override
  public RandomPrograms randomPrograms(SchemeSet schemes) {
    return new RandomSlang();
  }
}
