package stagebook.compiler.lang.c.driver;

import java.util.List;
import java.util.Map;
import stagebook.compiler.program.Language;
import stagebook.compiler.program.Memory;
import stagebook.compiler.program.Program;
import stagebook.vm.base.Source;

/** What MicroC and micro-C have in common as languages: how their files and cells are read. */
public abstract class CLanguage implements Language {
  protected abstract CProgram program(CellContext context, Source source);

  @Override
  public final Memory emptyMemory() {
    return nothing();
  }

  @Override
  public final Program readFile(Source source) {
    return program(new CellContext(nothing(), CellContext.Reading.FILE), source);
  }

  private CMemory nothing() {
    return new CMemory(this, Map.of(), new GlobalStore(List.of()));
  }
}
