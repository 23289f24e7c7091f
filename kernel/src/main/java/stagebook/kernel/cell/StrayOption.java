package stagebook.kernel.cell;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.Options;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** Refuses a piece of an option that has slipped into the code or the sentence after a magic. */
final class StrayOption {
  private static final Pattern LAST_OPTION =
      Pattern.compile(" --(args|lines|passes)[ =]++([\\w,-]++)\\s*+$");

  private static final Pattern LONG_OPTION = Pattern.compile("(?<=\\s)--[a-z][a-z0-9]++(?!\\S)");
  private static final String NUMBERS = "-?[0-9]++([ ,]++-?[0-9]++){0,20}";

  private final Directive directive;
  private final List<Option> options;
  private final CellText text;
  private final Surroundings around;

  private StrayOption(Directive directive, CellText text, Surroundings around) {
    this.directive = directive;
    this.options = directive.magic().manual().options();
    this.text = text;
    this.around = around;
  }

  static void refuse(CellText text, Surroundings around) {
    for (Directive directive : text.directives()) {
      StrayOption stray = new StrayOption(directive, text, around);
      if (!directive.code().code().isBlank()) {
        stray.refuseInCode(directive.code());
      } else if (directive.magic().manual().takes() == Manual.Takes.TEXT
          && directive.magic().manual().topic() == Manual.Topic.GRAMMARS) {
        stray.refuseInSentence(directive.given().text());
      }
    }
  }

  private void refuseInSentence(Span sentence) {
    for (Matcher word = LONG_OPTION.matcher(sentence.code()); word.find(); ) {
      String typed = word.group();
      if (!directive.endsOptionsBefore(sentence)
          && options.stream().anyMatch(option -> option.isSpelt(typed))) {
        throw Rejected.usage(
            sentence.source().span(sentence.start() + word.start(), sentence.start() + word.end()),
            Words.quote(typed) + " would be taken for part of the sentence",
            "options stand before the sentence");
      }
    }
  }

  private void refuseInCode(Span rest) {
    String value = BareValue.BEFORE_OPTION.split(rest.code(), 2)[0].strip();
    Optional<String> meant =
        restOfValue(rest, value).or(() -> optimise(value)).or(() -> arguments(rest, value));
    if (meant.isEmpty() || directive.endsOptionsBefore(rest)) {
      return;
    }
    Source code = text.code(around.language().lexicon()).orElseThrow();
    if (code.code().strip().equals(value) || !around.parses(code)) {
      throw Rejected.usage(
          rest.source().span(rest.start(), rest.start() + value.length()),
          Words.quote(value) + " would be taken for a program",
          "did you mean " + meant.get() + "?");
    }
  }

  /** A space ends an option's value, as in {@code --lines 2 3}. */
  private Optional<String> restOfValue(Span rest, String value) {
    Matcher last = LAST_OPTION.matcher(directive.textBefore(rest));
    if (!last.find()) {
      return Optional.empty();
    }
    String whole = last.group(2) + " " + value;
    return switch (last.group(1)) {
      case "args" ->
          Optional.of("--args \"" + whole + "\"").filter(meant -> whole.matches(NUMBERS));
      case "lines" ->
          Optional.of("--lines " + whole.replaceAll("\\D+", "-"))
              .filter(meant -> whole.matches("[0-9]++([ ,-]++| to )[0-9]++"));
      default -> Option.withValue(whole.replaceAll("[\\s,]+", ","), options);
    };
  }

  private Optional<String> optimise(String value) {
    return Optional.of(Options.OPTIMISE)
        .filter(
            option ->
                options.contains(option) && value.matches("-0|O") && !around.hasVariable(value))
        .map(Option::spelling);
  }

  /** Numbers above a program that needs arguments. */
  private Optional<String> arguments(Span rest, String value) {
    if (!value.matches(NUMBERS) || !options.contains(Options.ARGS)) {
      return Optional.empty();
    }
    Source code = text.code(around.language().lexicon()).orElseThrow();
    Source below = code.keeping(List.of(code.span(rest.end(), code.code().length())));
    return !below.code().isBlank() && around.needsArguments(below)
        ? Optional.of("--args " + (value.contains(" ") ? "\"" + value + "\"" : value))
        : Optional.empty();
  }
}
