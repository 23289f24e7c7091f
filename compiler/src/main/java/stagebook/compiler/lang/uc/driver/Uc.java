package stagebook.compiler.lang.uc.driver;

import java.util.List;
import stagebook.compiler.lang.c.driver.CLanguage;
import stagebook.compiler.lang.c.driver.CProgram;
import stagebook.compiler.lang.c.driver.CellContext;
import stagebook.compiler.lang.uc.UcLexer;
import stagebook.compiler.syntax.Lexicon;
import stagebook.vm.base.Source;
import stagebook.vm.machines.ucvm.Ucvm;
import stagebook.vm.run.Machine;

/** micro-C, from Peter Sestoft's course on programming languages at the IT University. */
public final class Uc extends CLanguage {
  /** The name of the option that asks for the code of Sestoft's textbook. */
  public static final String BOOK = "book";

  @Override
  public String name() {
    return "uc";
  }

  @Override
  public Lexicon lexicon() {
    return UcLexer.LEXICON;
  }

  @Override
  public List<String> extensions() {
    return List.of("uc", "c");
  }

  @Override
  public List<Machine> machines() {
    return List.of(Ucvm.MACHINE);
  }

  @Override
  protected CProgram program(CellContext context, Source source) {
    return new UcProgram(context, source);
  }
}
