package stagebook.kernel.magics.notebook;

import java.util.List;
import java.util.Optional;
import stagebook.kernel.magic.Loader;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.Options;
import stagebook.kernel.magics.grammar.GrammarLoader;
import stagebook.kernel.magics.scanners.TokenRulesLoader;

/** The readers of files that are not programs. */
public final class Loaders {
  public static final List<Loader> ALL = List.of(new GrammarLoader(), new TokenRulesLoader());

  private Loaders() {}

  public static Optional<Loader> of(String extension) {
    return ALL.stream().filter(loader -> loader.extensions().contains(extension)).findFirst();
  }

  public static List<Option> options() {
    return Options.join(
        List.of(Options.LANG),
        ALL.stream().flatMap(loader -> loader.options().stream()).toArray(Option[]::new));
  }
}
