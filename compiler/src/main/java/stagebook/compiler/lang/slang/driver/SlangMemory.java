package stagebook.compiler.lang.slang.driver;

import java.util.List;
import java.util.Map;
import stagebook.compiler.program.Language;
import stagebook.compiler.program.Memory;
import stagebook.compiler.program.Program;
import stagebook.vm.base.Source;

/** The variables that earlier cells have set. */
record SlangMemory(Language language, Map<String, Integer> values) implements Memory {
  @Override
  public Program readCell(Source source) {
    return new SlangProgram(this, values, source);
  }

  @Override
  public List<Entry> entries() {
    return values.entrySet().stream()
        .map(value -> new Entry(value.getKey(), "variable", value.getValue().toString()))
        .toList();
  }
}
