package stagebook.kernel.magic;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import stagebook.compiler.program.CompileOptions;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;
import stagebook.vm.run.HeapOptions;

/**
 * What was typed after a magic or a command.
 *
 * @param options values by long name; a flag's value is empty
 * @param words the other words, without their quotes
 * @param text for a magic that takes text, that text
 */
public record ParsedArguments(Map<String, String> options, List<String> words, Span text) {
  public static final ParsedArguments NOTHING = new ParsedArguments(Map.of(), List.of(), Span.NONE);

  public boolean has(Option option) {
    return options.containsKey(option.name());
  }

  public Optional<String> value(Option option) {
    return Optional.ofNullable(options.get(option.name()));
  }

  /** An option's value as a whole number from {@code least} to {@code most}. */
  public long number(Option option, long fallback, long least, long most) {
    Optional<String> text = value(option);
    if (text.isEmpty()) {
      return fallback;
    }
    String digits = text.get().replaceAll("[_,]", "");
    long number = digits.matches("-?[0-9]{1,18}") ? Long.parseLong(digits) : Long.MIN_VALUE;
    if (number < least || number > most) {
      String range =
          "from "
              + Words.number(least)
              + (most == Long.MAX_VALUE ? " up" : " to " + Words.number(most));
      throw Rejected.usage(
          Words.quote(text.get()) + " is not a value for " + option.spelling(),
          "give a whole number " + range);
    }
    return number;
  }

  /** The program's arguments, if {@code --args} gives any. */
  public Optional<List<Integer>> arguments() {
    return value(Options.ARGS)
        .map(
            text ->
                Pattern.compile("[\\s,]+")
                    .splitAsStream(text)
                    .filter(word -> !word.isEmpty())
                    .map(ParsedArguments::argument)
                    .toList());
  }

  /**
   * The heap that the options ask for, if any does. Without {@code --heap} it has the usual size.
   */
  public Optional<HeapOptions> heap(HeapOptions usual) {
    if (!has(Options.HEAP) && !has(Options.GC) && !has(Options.GC_STRESS)) {
      return Optional.empty();
    }
    return Optional.of(
        new HeapOptions(
            value(Options.GC).map(HeapOptions.Algorithm::named).orElse(usual.collector()),
            (int) number(Options.HEAP, usual.words(), HeapOptions.MIN_WORDS, HeapOptions.MAX_WORDS),
            has(Options.GC_STRESS)));
  }

  /** The engine that {@code --on} names. */
  public Optional<String> engine() {
    return value(Options.ON).map(name -> name.toLowerCase(Locale.ROOT));
  }

  public CompileOptions compileOptions() {
    Map<String, String> extras = new HashMap<>();
    Options.EXTRAS.forEach(
        extra -> value(extra).ifPresent(value -> extras.put(extra.name(), value)));
    return new CompileOptions(has(Options.OPTIMISE), false, Map.copyOf(extras));
  }

  public ParsedArguments with(Option option, String value) {
    Map<String, String> more = new HashMap<>(options);
    more.put(option.name(), value);
    return new ParsedArguments(more, words, text);
  }

  private static int argument(String word) {
    try {
      return Integer.parseInt(word.replace('−', '-'));
    } catch (NumberFormatException e) {
      throw Rejected.usage(
          "the argument " + Words.quote(word) + " is not a 32-bit whole number",
          "arguments are numbers such as 24 or -5");
    }
  }
}
