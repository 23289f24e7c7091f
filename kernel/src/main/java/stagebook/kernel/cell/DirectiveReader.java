package stagebook.kernel.cell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stagebook.compiler.lang.Languages;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.OtherNames;
import stagebook.kernel.magic.ParsedArguments;
import stagebook.kernel.magics.Magics;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** Reads one line of magic: its name, its options and what follows them. */
final class DirectiveReader {
  private static final Pattern HEAD =
      Pattern.compile("[ \\t]*+(%%?([A-Za-z][A-Za-z0-9_]*+))(\\?*+)");

  private static final Pattern REST_OF_NAME =
      Pattern.compile("(?:-[A-Za-z]++){1,3}|\\.[0-9]|\\([01]\\)");

  private final Source source;
  private final String code;
  private final int end;
  private final Map<String, String> options = new HashMap<>();
  private int at;

  private DirectiveReader(Span line) {
    this.source = line.source();
    this.code = source.code();
    this.at = line.start();
    this.end = line.end();
  }

  /** The percent signs and name that start a line, if it looks like a magic. */
  static Optional<Span> head(Span line) {
    Matcher head = HEAD.matcher(line.source().code()).region(line.start(), line.end());
    return head.lookingAt()
        ? Optional.of(line.source().span(head.start(1), head.end(1)))
        : Optional.empty();
  }

  /** Whether the rest of a magic's line asks what the magic does. */
  static boolean asksForHelp(String rest) {
    return rest.strip().matches("\\?{1,2}|--help");
  }

  static String name(Span head) {
    return head.code().replace("%", "");
  }

  /** The error for a name that is no magic. It may be a slip, or meant as a comment. */
  static Rejected unknown(Span head) {
    String name = name(head);
    boolean isYacc =
        name.matches("token|type")
            && head.source().code().lines().anyMatch(line -> line.strip().equals("%%"));
    Optional<String> meant =
        isYacc ? Optional.of("%%grammar, on a line above this") : OtherNames.magic(name);
    boolean lineMagic = !head.code().startsWith("%%");
    boolean commentedOut =
        lineMagic && head.after().to(head.wholeLine()).code().matches("\\s+\\w+\\s*:=.*");
    if (meant.isPresent() && !commentedOut) {
      return misnamed(
          head,
          lineMagic && meant.get().equals("%%asm")
              ? "%bytecode or %vrm, to see a program's code, or %%asm, to write your own"
              : meant.get());
    }
    String comment = "for a comment, put a space after the %";
    String hint =
        NearMiss.loosely(name, Magics.names())
            .filter(near -> !commentedOut)
            .map(near -> "did you mean %" + near + "? Or, " + comment)
            .orElse(comment + "; %help lists the magics");
    return Rejected.usage(head, "there is no magic called %" + Words.shorten(name, 40), hint);
  }

  private static Rejected misnamed(Span typed, String meant) {
    return Rejected.usage(
        typed, "there is no magic called %" + name(typed), "did you mean " + meant + "?");
  }

  /** A name such as {@code %%micro-C} or {@code %lr(1)} goes on past the head. */
  private void refuseLongerName(Span head) {
    Matcher rest = REST_OF_NAME.matcher(code).region(at, end);
    if (!rest.lookingAt()) {
      return;
    }
    Span whole = source.span(head.start(), rest.end());
    String plain = OtherNames.plain(whole.code());
    Optional<String> meant =
        Languages.find(name(whole))
            .map(language -> "%%" + language.name())
            .or(() -> Magics.find(plain).map(magic -> magic.manual().spelling()))
            .or(() -> OtherNames.magic(plain));
    if (meant.isPresent()) {
      throw misnamed(whole, meant.get());
    }
  }

  static Directive read(Span line, Span head) {
    return new DirectiveReader(line).directive(head);
  }

  private Directive directive(Span head) {
    at = head.end();
    Span nothing = source.span(end, end);
    refuseLongerName(head);
    if (asksForHelp(code.substring(at, end))) {
      return new Directive(
          Magics.find("help").orElseThrow(),
          head,
          new ParsedArguments(Map.of(), List.of(name(head)), nothing),
          nothing);
    }
    Magic magic = Magics.find(name(head)).orElseThrow(() -> unknown(head));
    Manual manual = magic.manual();
    boolean wordy = manual.takes() == Manual.Takes.WORDS || manual.takes() == Manual.Takes.NOTATION;
    List<String> words = new ArrayList<>();
    int start = at;
    boolean optionsEnded = false;
    while (skipBlanks() && !(wordy && atComment())) {
      if (!optionsEnded && peek().equals("--")) {
        at += 2;
        optionsEnded = true;
      } else if (!optionsEnded && atOption(manual)) {
        option(manual);
      } else if (wordy) {
        words.add(word());
      } else {

        break;
      }
    }
    Span rest =
        source.span(
            wordy ? start : at, wordy ? at : at + code.substring(at, end).stripTrailing().length());
    boolean isCode = manual.takes() == Manual.Takes.CODE;
    return new Directive(
        magic,
        head,
        new ParsedArguments(Map.copyOf(options), List.copyOf(words), isCode ? nothing : rest),
        isCode && !atComment() ? rest : nothing);
  }

  private boolean skipBlanks() {
    while (at < end && Character.isWhitespace(code.charAt(at))) {
      at++;
    }
    return at < end;
  }

  private boolean atComment() {
    return peek().equals("%") || peek().equals("//");
  }

  private String peek() {
    int stop = at;
    while (stop < end && !Character.isWhitespace(code.charAt(stop))) {
      stop++;
    }
    return code.substring(at, stop);
  }

  /**
   * {@code -2} and {@code -x} start code, but {@code -o}, {@code -O2} and {@code -on} are slips for
   * options.
   */
  private boolean atOption(Manual manual) {
    String word = peek();
    return (word.length() > 2 && word.startsWith("--") && Character.isLetter(word.charAt(2)))
        || word.matches("-O[0-3s]?")
        || (word.length() > 2
            && manual.options().stream().anyMatch(option -> option.isSpelt("-" + word)))
        || manual.options().stream().anyMatch(option -> option.spelling().equalsIgnoreCase(word));
  }

  private void option(Manual manual) {
    String typed = peek().replaceFirst("=.*", "");
    Span span = source.span(at, at + typed.length());
    Option option =
        manual.options().stream()
            .filter(known -> known.isSpelt(typed))
            .findFirst()
            .orElseThrow(() -> unknownOption(span, manual));
    at = span.end();
    boolean joined = at < end && code.charAt(at) == '=';
    if (joined && !option.takesValue()) {
      throw Rejected.usage(span, typed + " takes no value", "write it on its own");
    }
    at += joined ? 1 : 0;
    if (option.takesValue() && (!skipBlanks() || atOption(manual))) {
      throw Rejected.usage(
          span, typed + " needs a value", "write " + option.usage() + ": " + option.summary());
    }
    options.put(option.name(), option.takesValue() ? word() : "");
  }

  /** An option that is named after a view may be that view, or a part of this one. */
  private static Rejected unknownOption(Span typed, Manual manual) {
    Rejected usual = Option.unknown(typed, typed.code(), manual.spelling(), manual.options());
    String word = OtherNames.plain(typed.code());
    if (OtherNames.option(word, manual.options()).isPresent()
        || Option.withValue(word, manual.options()).isPresent()) {
      return usual;
    }
    return Magics.find(word)
        .map(magic -> magic.manual().spelling())
        .or(() -> OtherNames.magic(word))
        .filter(
            meant ->
                Magics.find(meant.replace("%", ""))
                    .filter(magic -> magic.manual().topic() == manual.topic())
                    .isPresent())
        .map(
            meant ->
                Rejected.usage(
                    typed,
                    usual.diagnostic().message(),
                    meant.equals(manual.spelling())
                        ? "leave it out: " + meant + " shows that anyway"
                        : "did you mean the magic " + meant + "?"))
        .orElse(usual);
  }

  private String word() {
    int start = at;
    int closing = "\"'“‘".indexOf(code.charAt(at));
    if (closing < 0) {
      at += peek().length();
      return source.text().substring(start, at);
    }
    at = code.indexOf("\"'”’".charAt(closing), start + 1, end) + 1;
    if (at == 0) {
      throw Rejected.usage(
          source.span(start, end), "this quote is never closed", "close it on the same line");
    }
    return source.text().substring(start + 1, at - 1);
  }
}
