package stagebook.compiler.slang;

import java.util.List;
import java.util.Map;
import stagebook.compiler.language.Language;
import stagebook.compiler.language.Memory;
import stagebook.compiler.language.Program;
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
