package stagebook.compiler.lang.minila.driver;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import stagebook.compiler.program.Language;
import stagebook.compiler.program.Memory;
import stagebook.compiler.program.Program;
import stagebook.vm.base.Numerals;
import stagebook.vm.base.Source;

/** The environment that earlier cells have left. */
record MinilaMemory(Language language, Map<String, BigInteger> values) implements Memory {
  @Override
  public Program readCell(Source source) {
    return new MinilaProgram(this, values, source, true);
  }

  @Override
  public List<Entry> entries() {
    return values.entrySet().stream()
        .map(value -> new Entry(value.getKey(), "variable", Numerals.brief(value.getValue())))
        .toList();
  }

  MinilaMemory with(Environment newer) {
    Map<String, BigInteger> all = new TreeMap<>(values);
    all.putAll(newer.values());
    return new MinilaMemory(language, all);
  }
}
