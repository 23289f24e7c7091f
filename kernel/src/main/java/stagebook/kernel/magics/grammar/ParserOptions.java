package stagebook.kernel.magics.grammar;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import stagebook.compiler.grammar.table.ParserKind;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.ParsedArguments;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;

/** The options that choose a kind of parser. */
public final class ParserOptions {
  public static final List<Option> ALL =
      Arrays.stream(ParserKind.values()).map(ParserOptions::option).toList();

  static final List<Option> LR =
      ALL.stream().filter(option -> !option.name().equals("ll1")).toList();

  private ParserOptions() {}

  private static Option option(ParserKind kind) {
    return switch (kind) {
      case LL1 -> Option.flag("ll1", "use the LL(1) table");
      case LR0 -> Option.flag("lr0", "use the LR(0) table");
      case SLR1 -> Option.flag("slr", "use the SLR(1) table");
      case LALR1 -> Option.flag("lalr", "use the LALR(1) table");
      case LR1 -> Option.flag("canonical", "use the canonical LR(1) table");
    };
  }

  public static Optional<ParserKind> chosen(ParsedArguments given) {
    List<ParserKind> kinds =
        Arrays.stream(ParserKind.values()).filter(kind -> given.has(option(kind))).toList();
    if (kinds.size() > 1) {
      throw Rejected.usage(
          Words.list(kinds.stream().map(kind -> option(kind).spelling()).toList(), "and")
              + " choose different tables",
          "keep one of them");
    }
    return kinds.stream().findFirst();
  }
}
