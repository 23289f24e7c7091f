package stagebook.kernel.cell;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magics.Magics;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Words;

/** A cell that asks for help, or names a magic, without a percent sign. */
final class BareMagic {
  /**
   * As Python and IPython have it: {@code help}, {@code help(trace)}, {@code ?trace}, {@code
   * trace?}.
   */
  private static final Pattern HELP =
      Pattern.compile(
          "(?:(?i:help)|man|\\?{1,2})(?:\\s*\\(\\s*['\"]?%*(\\w*)['\"]?\\s*\\)|(?:(?<=\\?)|\\s+)%*(\\w*))?\\s*;?|(\\w+)\\?{1,2}");

  private static final Pattern FIRST_WORD =
      Pattern.compile("\\s*+([a-z]\\w*+)(;?\\s*+\\z|\\s++(?=\\w|--[a-z]|-O|%))");
  private static final int LONGEST_PLEA = 60;

  private BareMagic() {}

  /** The {@code %help} that a cell stands for, unless its words have a meaning in the language. */
  static Optional<String> asHelp(String cell, Surroundings around) {
    String text = cell.strip();
    Matcher plea = HELP.matcher(text);
    if (text.length() > LONGEST_PLEA || !plea.matches()) {
      return Optional.empty();
    }
    String topic =
        Stream.of(1, 2, 3).map(plea::group).filter(Objects::nonNull).findFirst().orElse("");
    boolean isCode =
        around.defines(text.split("\\W", 2)[0])
            || (text.matches("\\?\\s*;?") && around.parses(Source.of("cell", text)))
            || (text.contains("?") && !topic.isEmpty() && Magics.find(topic).isEmpty());
    return isCode ? Optional.empty() : Optional.of("%help " + topic);
  }

  /** Refuses code that starts with a magic's name, if that is all of it or it does not parse. */
  static void refuse(CellText text, Surroundings around) {
    if (!text.directives().isEmpty()) {
      return;
    }
    Source code = text.notation();
    Matcher first = FIRST_WORD.matcher(code.code());
    if (!first.lookingAt() || around.defines(first.group(1))) {
      return;
    }
    String name = first.group(1);
    Optional<Magic> magic =
        Magics.find(name).filter(found -> !around.language().lexicon().keywords().contains(name));
    if (magic.isPresent() && (first.end() == code.code().length() || !around.parses(code))) {
      throw Rejected.usage(
          code.span(first.start(1), first.end(1)),
          Words.quote(name) + " would be taken for a variable",
          "did you mean " + magic.get().manual().spelling() + "? A magic starts with %");
    }
  }
}
