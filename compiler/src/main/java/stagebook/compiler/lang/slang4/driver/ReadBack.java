package stagebook.compiler.lang.slang4.driver;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import stagebook.compiler.lang.slang4.Level;
import stagebook.compiler.lang.slang4.typed.Globals;
import stagebook.compiler.lang.slang4.typed.Naming;
import stagebook.compiler.lang.slang4.typed.Symbol;
import stagebook.compiler.lang.slang4.typed.Type;
import stagebook.compiler.lang.slang4.values.ValueWriter;
import stagebook.compiler.program.Ending;
import stagebook.compiler.shape.ValueText;
import stagebook.vm.code.HeapImage;
import stagebook.vm.code.Tagged;
import stagebook.vm.run.Store;

/** Reads values by their types from an engine that has halted. No code prints them. */
record ReadBack(Level level, Naming names, Store store) {
  // Parts may be shared, so a value's text can be exponentially longer than the value.
  private static final int LONGEST_FROM_FILE = 1 << 25;
  private static final int LONGEST_COMPARED = 100_000;
  private static final int LONGEST_SHOWN = 2_000;

  Ending ending(Type type, boolean fromFile) {
    if (type.unfolded().equals(Type.Basic.UNIT)) {
      return Ending.NOTHING;
    }
    HeapImage image = store.image(List.of(new Store.Root(Optional.empty(), type.isPointer())));
    IntFunction<String> text = most -> ValueWriter.result(image, image.roots()[0], type, most);
    return new Ending(
        text.apply(LONGEST_COMPARED),
        fromFile ? text.apply(LONGEST_FROM_FILE) + "\n" : "",
        Optional.of(new ValueText(text.apply(LONGEST_SHOWN))),
        ValueWriter.inFull(image, image.roots()[0], type, LONGEST_COMPARED));
  }

  Globals globals(List<Symbol> symbols) {
    return new Globals(
        symbols,
        store.image(
            symbols.stream()
                .map(
                    global ->
                        new Store.Root(
                            Optional.of(names.of(global)),
                            level.hasHeap() && global.type().isPointer()))
                .toList()));
  }

  Map<String, List<String>> texts(List<Symbol> symbols) {
    Globals left = globals(symbols);
    Map<String, List<String>> texts = new LinkedHashMap<>();
    for (int at = 0; at < symbols.size(); at++) {
      texts.put(names.of(symbols.get(at)), List.of(text(left, at, LONGEST_SHOWN)));
    }
    return texts;
  }

  /** One global's value, with the contents of its refs. */
  static String text(Globals globals, int index, int most) {
    long word = globals.image().roots()[index];
    Type type = globals.symbols().get(index).type();
    return !Tagged.isPointer(word) && type.unfolded() instanceof Type.Ref(Type contents)
        ? "ref " + ValueWriter.inFull(globals.image(), word, contents, most)
        : ValueWriter.inFull(globals.image(), word, type, most);
  }
}
