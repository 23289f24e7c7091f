package stagebook.compiler.lang.microc.driver;

import java.util.List;
import stagebook.compiler.lang.c.driver.CLanguage;
import stagebook.compiler.lang.c.driver.CProgram;
import stagebook.compiler.lang.c.driver.CellContext;
import stagebook.compiler.lang.microc.MicroCLexer;
import stagebook.compiler.syntax.Lexicon;
import stagebook.vm.base.Source;
import stagebook.vm.machines.mcvm.Mcvm;
import stagebook.vm.run.Machine;

/** MicroC, from Stephen Edwards' course on programming languages and translators at Columbia. */
public final class MicroC extends CLanguage {
  @Override
  public String name() {
    return "microc";
  }

  @Override
  public Lexicon lexicon() {
    return MicroCLexer.TYPED_LEXICON;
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
  protected CProgram program(CellContext context, Source source) {
    return new MicroCProgram(context, source, TypeSigns.show(source, context.memory()));
  }
}
