package stagebook.compiler.lang.minila.driver;

import java.util.List;
import java.util.Map;
import stagebook.compiler.lang.minila.MinilaConstructs;
import stagebook.compiler.lang.minila.MinilaLexer;
import stagebook.compiler.lang.minila.MvmGenerator;
import stagebook.compiler.lang.minila.random.RandomMinila;
import stagebook.compiler.parts.random.RandomPrograms;
import stagebook.compiler.parts.schemes.NodeKind;
import stagebook.compiler.parts.schemes.Schematic;
import stagebook.compiler.parts.schemes.SchemeSet;
import stagebook.compiler.parts.schemes.Translator;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.Ending;
import stagebook.compiler.program.Memory;
import stagebook.compiler.program.Program;
import stagebook.compiler.syntax.Lexicon;
import stagebook.vm.base.Source;
import stagebook.vm.code.Assembly;
import stagebook.vm.machines.mvm.Mvm;
import stagebook.vm.machines.mvm.MvmOp;
import stagebook.vm.run.Machine;
import stagebook.vm.run.Store;

/** Minila, from Kazuhiro Ogata's course on functional programming at JAIST. */
public final class Minila implements Schematic {
  @Override
  public String name() {
    return "minila";
  }

  @Override
  public Lexicon lexicon() {
    return MinilaLexer.LEXICON;
  }

  @Override
  public List<String> extensions() {
    return List.of("minila");
  }

  @Override
  public List<Machine> machines() {
    return List.of(Mvm.MACHINE);
  }

  @Override
  public Memory emptyMemory() {
    return new MinilaMemory(this, Map.of());
  }

  @Override
  public Program readFile(Source source) {
    return new MinilaProgram(new MinilaMemory(this, Map.of()), Map.of(), source, false);
  }

  @Override
  public Ending finishAssembly(Assembly assembly, Store store) {
    List<String> stored =
        assembly.instructions().stream()
            .filter(instruction -> instruction.op() == MvmOp.STORE)
            .map(instruction -> instruction.operands().getFirst().toString())
            .toList();
    return Environment.read(store, stored).ending();
  }

  @Override
  public String assignment(String variable, String expression) {
    return variable + " := " + expression + ";";
  }

  @Override
  public boolean hasNegativeNumbers() {
    return false;
  }

  @Override
  public List<NodeKind> nodeKinds() {
    return MinilaConstructs.kinds();
  }

  @Override
  public Assembly generate(Program program, CompileOptions options, Translator translator) {
    return MvmGenerator.generate(((MinilaProgram) program).checked(), translator);
  }

  @Override
  public RandomPrograms randomPrograms(SchemeSet schemes) {
    // The built-in 'for' is made of other nodes, and would be a puzzling way to show their faults.
    return schemes.only() || schemes.covers("For") ? new RandomMinila() : RandomMinila.withoutFor();
  }
}
