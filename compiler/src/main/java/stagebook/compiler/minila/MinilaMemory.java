package stagebook.compiler.minila;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import stagebook.compiler.language.Language;
import stagebook.compiler.language.Memory;
import stagebook.compiler.language.Program;
import stagebook.vm.base.Source;
import stagebook.vm.machines.mvm.Naturals;

/** The environment that earlier cells have left. */
record MinilaMemory(Language language, Map<String, BigInteger> values) implements Memory {
  @Override
  public Program readCell(Source source) {
    return new MinilaProgram(this, values, source, true);
  }

  @Override
  public List<Entry> entries() {
    return values.entrySet().stream()
        .map(value -> new Entry(value.getKey(), "variable", Naturals.brief(value.getValue())))
        .toList();
  }

  MinilaMemory with(Environment newer) {
    Map<String, BigInteger> all = new TreeMap<>(values);
    all.putAll(newer.values());
    return new MinilaMemory(language, all);
  }
}
