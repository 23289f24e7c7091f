package stagebook.kernel.cell;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stagebook.kernel.files.FileNames;
import stagebook.kernel.files.ProgramFiles;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.Options;
import stagebook.kernel.magic.OtherNames;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/**
 * Refuses a value that stands after a magic without its option, as in {@code %step 5}. Taken for
 * code, it would silently replace the current program.
 */
final class BareValue {
  private static final Pattern NUMBER = Pattern.compile("[0-9][0-9,_]*+");
  private static final Pattern NUMBERS = Pattern.compile("-?[0-9]++([ ,]++[0-9]++){0,20}");
  static final Pattern BEFORE_OPTION = Pattern.compile("\\s(?=--[a-z]|-O\\b)");
  private static final Pattern RANGE = Pattern.compile("([0-9]{1,6})-([0-9]{1,6})");
  private static final int LONG_PROGRAM = 10;
  private static final Set<String> NUMERIC = Set.of("N", "STEP");

  /** The shared option that a number means, for the magics that are about it. */
  private static final Map<String, Option> SUBJECTS =
      Map.of("gc", Options.HEAP, "heap", Options.HEAP, "regalloc", Options.REGISTERS);

  private final Directive directive;
  private final Manual manual;
  private final CellText text;
  private final Surroundings around;

  private BareValue(Directive directive, CellText text, Surroundings around) {
    this.directive = directive;
    this.manual = directive.magic().manual();
    this.text = text;
    this.around = around;
  }

  static void refuse(CellText text, Surroundings around) {
    text.directives().forEach(directive -> new BareValue(directive, text, around).refuse());
  }

  private void refuse() {
    switch (manual.takes()) {
      case CODE -> refuseAsCode(directive.code());
      case WORDS -> {
        if (manual.parameters().isEmpty() && !directive.given().words().isEmpty()) {
          String word = directive.given().words().getFirst();
          reject(
              directive.span(),
              manual.spelling() + " did not expect " + Words.quote(word),
              meanings(word));
        }
      }
      case TEXT -> {
        Span rest = directive.given().text();
        if (rest.code().length() > 2 && manual.topic() == Manual.Topic.SCANNERS) {
          reject(
              rest,
              Words.quote(rest.code()) + " would be taken for a text or an expression",
              OtherNames.option(rest.code(), manual.options())
                  .filter(option -> !option.takesValue() && !directive.endsOptionsBefore(rest))
                  .map(Option::usage)
                  .stream()
                  .toList());
        }
      }
      case NOTATION -> {}
    }
  }

  private void refuseAsCode(Span rest) {
    if (rest.code().isBlank() || directive.endsOptionsBefore(rest)) {
      return;
    }
    String[] parts = BEFORE_OPTION.split(rest.code(), 2);
    String value = parts[0].strip();
    String[] words = value.split("\\s+|=(?=\\w)", 3);
    List<String> meant = NUMBERS.matcher(value).matches() ? asArguments(value) : List.of();
    if (meant.isEmpty() && (words.length == 1 || Character.isLetterOrDigit(words[1].charAt(0)))) {
      meant = meanings(words[0]).stream().map(each -> filled(each, words)).toList();
    }
    if (meant.isEmpty()) {
      return;
    }
    Source code = text.code(around.language().lexicon()).orElseThrow();
    boolean alone = words.length == 1 && code.code().strip().equals(value);
    if (alone || parts.length > 1 || !around.parses(code)) {
      reject(
          rest.source().span(rest.start(), rest.start() + words[0].length()),
          Words.quote(words[0]) + " would be taken for a program",
          meant);
    }
  }

  /** In {@code %trace rows 30}, the option's value is the next word. */
  private String filled(String meant, String[] words) {
    return manual.options().stream()
        .filter(option -> words.length > 1 && option.takesValue() && option.usage().equals(meant))
        .map(option -> option.spelling() + " " + words[1])
        .findFirst()
        .orElse(meant);
  }

  private void reject(Span span, String message, List<String> meant) {
    if (meant.isEmpty()) {
      return;
    }
    List<String> notes =
        meant.size() == 1
            ? List.of()
            : manual.options().stream()
                .filter(
                    option ->
                        meant.stream().anyMatch(each -> each.startsWith(option.spelling() + " ")))
                .map(option -> option.usage() + ": " + option.summary())
                .toList();
    throw new Rejected(
        Diagnostic.of(
                Diagnostic.Kind.USAGE,
                span,
                message,
                "did you mean " + Words.list(meant, "or") + "?")
            .withNotes(notes));
  }

  /** What the word may stand for, each as it should be typed. */
  private List<String> meanings(String word) {
    if (NUMBER.matcher(word).matches()) {
      return spelt(numberOptions(), word);
    }
    if (isRangeOfLines(word)) {
      return spelt(List.of(Options.LINES), word);
    }
    if (isFileName(word)) {
      return List.of("%load " + word + ", on a line above " + manual.spelling());
    }
    if (!word.matches("[A-Za-z][\\w,()-]*+") || around.hasVariable(word)) {
      return List.of();
    }
    // Alone, a function of Slang.3 is a program too, and %types is the way to see its type.
    if (word.equals("main")
        || around.functions().contains(word)
        || around.current().stream()
            .flatMap(program -> program.functions().stream())
            .anyMatch(function -> function.answersTo(word))) {
      if (functionOptions().isEmpty()) {
        return word.equals("main") || !around.compiles(word)
            ? List.of(manual.spelling() + " alone")
            : List.of();
      }
      return manual.name().equals("types") && around.compiles(word)
          ? List.of()
          : spelt(functionOptions(), word);
    }
    return Option.withValue(word, manual.options())
        .or(
            () ->
                OtherNames.option(word, manual.options())
                    .filter(option -> word.length() > 2 || word.equals(option.name()))
                    .map(Option::usage))
        .map(List::of)
        .orElseGet(
            () ->
                NearMiss.of(word, around.functions())
                    .map(near -> spelt(functionOptions(), near))
                    .orElse(List.of()));
  }

  /** {@code 12-20} is a subtraction, unless the current program is long and has those lines. */
  private boolean isRangeOfLines(String word) {
    Matcher range = RANGE.matcher(word);
    if (!range.matches() || !manual.options().contains(Options.LINES)) {
      return false;
    }
    int last = Integer.parseInt(range.group(2));
    return Integer.parseInt(range.group(1)) < last
        && around
            .current()
            .filter(program -> program.source().lineCount() >= Math.max(last, LONG_PROGRAM))
            .isPresent();
  }

  private boolean isFileName(String word) {
    return word.matches("[\\w./-]+\\.\\w+")
        && ProgramFiles.extensions().contains(FileNames.kind(word))
        && !around.defines(word.substring(0, word.indexOf('.')));
  }

  /** A number is a fair program for a stage of the compiler, but nobody steps through one. */
  private List<Option> numberOptions() {
    Option subject = SUBJECTS.get(manual.name());
    if (subject != null) {
      return List.of(subject);
    }
    return manual.topic() == Manual.Topic.RUNS || manual.takes() != Manual.Takes.CODE
        ? manual.options().stream()
            .filter(
                option -> NUMERIC.contains(option.valueName()) && !option.name().equals("visit"))
            .toList()
        : List.of();
  }

  private List<Option> functionOptions() {
    return manual.options().stream().filter(Option::namesFunction).toList();
  }

  /** Several numbers are no program. One is an argument if the current program needs any. */
  private List<String> asArguments(String numbers) {
    boolean wanted =
        numbers.contains(" ")
            || (numberOptions().isEmpty()
                && around.current().filter(Surroundings::lacksArguments).isPresent());
    return wanted && manual.options().contains(Options.ARGS)
        ? List.of(Options.ARGS.spelling() + " \"" + numbers + "\"")
        : List.of();
  }

  private static List<String> spelt(List<Option> options, String value) {
    return options.stream().map(option -> option.spelling() + " " + value).toList();
  }
}
