package stagebook.kernel.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.ParsedArguments;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;

/** Hands a command's options to Commons CLI, and words its complaints as diagnostics. */
final class CommandLineReader {
  /**
   * Put before a word such as {@code -5}, so that it is not read as an option. No real word has it.
   */
  private static final String GUARD = "\0";

  private CommandLineReader() {}

  static ParsedArguments read(Command command, List<String> args) {
    List<Option> known = command.options(args);
    var table = new org.apache.commons.cli.Options();
    for (Option option : known) {
      table.addOption(
          option.letter().isEmpty() ? null : option.letter(),
          option.name(),
          option.takesValue(),
          option.summary());
    }
    String[] guarded =
        args.stream()
            .map(word -> isWord(word, command, known) ? GUARD + word : word)
            .toArray(String[]::new);
    try {
      CommandLine line =
          DefaultParser.builder()
              .setAllowPartialMatching(false)
              .setStripLeadingAndTrailingQuotes(false)
              .get()
              .parse(table, guarded);
      Map<String, String> options = new HashMap<>();
      for (var option : line.getOptions()) {
        // --config may be given several times.
        options.merge(
            option.getLongOpt(),
            option.getValue("").replace(GUARD, ""),
            (old, added) ->
                option.getLongOpt().equals(FileSession.CONFIG.name()) ? old + " " + added : added);
      }
      return new ParsedArguments(
          options,
          line.getArgList().stream().map(word -> word.replace(GUARD, "")).toList(),
          Span.NONE);
    } catch (UnrecognizedOptionException e) {
      throw Option.unknown(
          Span.NONE, e.getOption(), "stagebook " + command.synopsis().name(), known);
    } catch (MissingArgumentException e) {
      Option option =
          known.stream()
              .filter(each -> each.name().equals(e.getOption().getLongOpt()))
              .findFirst()
              .orElseThrow();
      throw Rejected.usage(
          option.spelling() + " needs a value",
          "write " + option.usage() + ": " + option.summary());
    } catch (ParseException e) {
      throw Rejected.usage(String.valueOf(e.getMessage()), "");
    }
  }

  private static boolean isWord(String word, Command command, List<Option> known) {
    if (word.length() < 2 || !word.startsWith("-") || word.equals("--")) {
      return false;
    }
    if (command.ignoresExtras()) {
      return known.stream().noneMatch(option -> option.isSpelt(word.replaceFirst("=.*", "")));
    }
    return !Character.isLetter(word.charAt(word.startsWith("--") ? 2 : 1));
  }
}
