package stagebook.compiler.microc;

import java.util.List;
import stagebook.compiler.clike.CLanguage;
import stagebook.compiler.clike.Surroundings;
import stagebook.compiler.language.Program;
import stagebook.compiler.syntax.Lexicon;
import stagebook.vm.base.Source;
import stagebook.vm.code.Machine;
import stagebook.vm.machines.mcvm.Mcvm;

/** MicroC, from Stephen Edwards' course on programming languages and translators at Columbia. */
public final class MicroC extends CLanguage {
  @Override
  public String name() {
    return "microc";
  }

  @Override
  public Lexicon lexicon() {
    return MicroCLexer.LEXICON;
  }

  @Override
  public List<String> extensions() {
    return List.of("mc");
  }

  @Override
  public List<Machine> machines() {
    return List.of(Mcvm.MACHINE);
  }

  @Override
  protected Program program(Surroundings surroundings, Source source) {
    return new MicroCProgram(surroundings, source);
  }
}
