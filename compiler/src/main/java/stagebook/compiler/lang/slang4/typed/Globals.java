package stagebook.compiler.lang.slang4.typed;

import java.util.ArrayList;
import java.util.List;
import stagebook.vm.code.HeapImage;
import stagebook.vm.code.Tagged;

/**
 * Some globals and their values, apart from any engine.
 *
 * @param image has a root for each of them, and a {@link Blueprint} for each layout. In Slang.2 a
 *     ref's root is its contents
 */
public record Globals(List<Symbol> symbols, HeapImage image) {
  public static final Globals NONE = new Globals(List.of(), HeapImage.EMPTY);

  public List<Blueprint> blueprints() {
    return image.layouts().stream().map(Blueprint.class::cast).toList();
  }

  /** The image, with the labels of a program in its code addresses, for a machine to load. */
  public HeapImage loadable(Naming names) {
    if (symbols.isEmpty()) {
      return HeapImage.EMPTY;
    }
    List<String> labels = new ArrayList<>();
    int[] firstLabels = new int[image.layouts().size() + 1];
    for (int site = 0; site < image.layouts().size(); site++) {
      ((Blueprint) image.layouts().get(site)).code().forEach(code -> labels.add(names.of(code)));
      firstLabels[site + 1] = labels.size();
    }
    long[] words = labels.isEmpty() ? image.words() : image.words().clone();
    for (int address = 0; address < words.length; address += Tagged.number(words[address])) {
      int site = Tagged.site(words[address]);
      for (int label = firstLabels[site]; label < firstLabels[site + 1]; label++) {
        words[address + 1 + label - firstLabels[site]] = Tagged.word(Tagged.CA, label);
      }
    }
    return new HeapImage(image.roots(), words, image.layouts(), labels);
  }
}
