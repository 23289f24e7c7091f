package stagebook.kernel.magics.notebook;

import java.util.List;
import java.util.Optional;
import stagebook.compiler.syntax.Notation;
import stagebook.kernel.files.FileNames;
import stagebook.kernel.magic.Loader;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.Options;
import stagebook.kernel.magic.ParsedArguments;
import stagebook.kernel.magics.grammar.GrammarLoader;
import stagebook.kernel.magics.scanners.TokenRulesLoader;
import stagebook.vm.base.Rejected;

/** The readers of files that are not programs. */
public final class Loaders {
  public static final List<Loader> ALL = List.of(new GrammarLoader(), new TokenRulesLoader());

  private Loaders() {}

  public static Optional<Loader> of(String extension) {
    return ALL.stream().filter(loader -> loader.extensions().contains(extension)).findFirst();
  }

  /** The reader that the options choose for a file, or else its extension; none for a program. */
  public static Optional<Loader> of(String file, ParsedArguments given) {
    Optional<String> key = given.value(Options.NOTATION);
    if (key.isPresent() && given.has(Options.LANG)) {
      throw Rejected.usage(
          "--lang and --notation cannot both be given",
          "--lang is for a program, and --notation for a grammar or token rules");
    }
    if (key.isPresent()) {
      Notation notation = Notation.named(key.get(), notations());
      return ALL.stream().filter(loader -> loader.notations().contains(notation)).findFirst();
    }
    return given.has(Options.LANG) ? Optional.empty() : of(FileNames.kind(file));
  }

  private static List<Notation> notations() {
    return ALL.stream().<Notation>flatMap(loader -> loader.notations().stream()).toList();
  }

  public static List<Option> options() {
    return Options.join(
        List.of(Options.LANG, Options.NOTATION.withChoices(() -> Notation.keys(notations()))),
        ALL.stream().flatMap(loader -> loader.options().stream()).toArray(Option[]::new));
  }
}
