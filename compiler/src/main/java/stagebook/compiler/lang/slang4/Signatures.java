package stagebook.compiler.lang.slang4;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import stagebook.compiler.lang.slang4.ast.Item;
import stagebook.compiler.lang.slang4.ast.Items;
import stagebook.compiler.lang.slang4.typed.Symbol;
import stagebook.compiler.lang.slang4.typed.Type;
import stagebook.compiler.lang.slang4.typed.TypeText;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Words;
import stagebook.vm.link.LinkSymbol;
import stagebook.vm.link.Segment;
import stagebook.vm.link.TypeTexts;

/**
 * Types as they pass between modules: the {@code type} items that a type needs, and then the type,
 * as in {@code type list = unit + int * list; unit -> list}.
 */
public final class Signatures implements TypeTexts {
  /**
   * An inferred type shares its parts, so its text can be exponentially longer than its program.
   */
  private static final int LONGEST = 1_000_000;

  /** The text for an export or an import. */
  static String of(Symbol symbol) {
    Abbreviations needed = new Abbreviations();
    String type = needed.write(symbol.type());
    StringBuilder text = new StringBuilder();
    // Writing one definition may call for more.
    for (int at = 0; at < needed.aliases.size() && text.length() < LONGEST; at++) {
      Job.checkpoint();
      Type.Alias alias = needed.aliases.get(at);
      text.append("type " + needed.nameOf(alias) + " = " + needed.write(alias.definition()) + "; ");
    }
    if (text.append(type).length() >= LONGEST) {
      throw Rejected.limit(
          symbol.span(),
          "the type of "
              + Words.quote(symbol.name())
              + " takes "
              + Words.count(LONGEST, "character")
              + " or more to write",
          "name its repeated parts with 'type', and declare it with those names");
    }
    return text.toString();
  }

  /**
   * The abbreviations that a text mentions. In a notebook two may have one name, so one gives way.
   */
  private static final class Abbreviations {
    private final List<Type.Alias> aliases = new ArrayList<>();
    private final Map<Type.Alias, String> names = new HashMap<>();
    private final Set<String> taken = new HashSet<>();

    String write(Type type) {
      return TypeText.of(type, LONGEST, this::nameOf);
    }

    String nameOf(Type.Alias alias) {
      return names.computeIfAbsent(alias, this::add);
    }

    private String add(Type.Alias alias) {
      aliases.add(alias);
      String name = alias.name();
      while (!taken.add(name)) {
        name += "'";
      }
      return name;
    }
  }

  @Override
  public Optional<String> fault(LinkSymbol symbol) {
    try {
      Type type = read(symbol.type());
      return symbol.segment() == Segment.CODE && !(type.unfolded() instanceof Type.Arrow)
          ? Optional.of("that is not the type of a function")
          : Optional.empty();
    } catch (Rejected unreadable) {
      Job.checkpoint(); // The stop button is no fault of the text.
      return Optional.of(unreadable.diagnostic().message());
    }
  }

  /** Without classes and {@code never}, only types that unfold alike fit each other. */
  @Override
  public boolean same(String one, String other) {
    return Subtyping.fits(read(one), read(other));
  }

  private static Type read(String text) {
    Items items =
        new SignatureParser(new Slang4Lexer(Level.FOUR, Source.of("", text)).scan()).parse();
    return new TypeNames(items, Map.of()).meaning(((Item.Import) items.list().getLast()).type());
  }
}
