package stagebook.kernel.cell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Option;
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

  static String name(Span head) {
    return head.code().replace("%", "");
  }

  /** The error for a name that is no magic. It may be a slip, or meant as a comment. */
  static Rejected unknown(Span head) {
    String name = name(head);
    String comment = "for a comment, put a space after the %";
    String hint =
        NearMiss.loosely(name, Magics.names())
            .map(near -> "did you mean %" + near + "? Or, " + comment)
            .orElse(comment + "; %help lists the magics");
    return Rejected.usage(head, "there is no magic called %" + Words.shorten(name, 40), hint);
  }

  static Directive read(Span line, Span head) {
    return new DirectiveReader(line).directive(head);
  }

  private Directive directive(Span head) {
    at = head.end();
    Span nothing = source.span(end, end);
    if (code.substring(at, end).strip().matches("\\?{1,2}")) {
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
        if (!optionsEnded) {
          refuseBareValue(magic);
        }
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

  /** Taken for code, such a word would silently replace the current program. */
  private void refuseBareValue(Magic magic) {
    String word = peek();
    String after = code.substring(at + word.length(), end).strip();
    Optional<Option> meant =
        magic.optionFor(word).filter(option -> after.isEmpty() || after.startsWith("--"));
    if (meant.isPresent()) {
      throw Rejected.usage(
          source.span(at, at + word.length()),
          Words.quote(word) + " would be taken for a program",
          "did you mean "
              + meant.get().spelling()
              + (meant.get().takesValue() ? " " + word : "")
              + "?");
    }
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

  /** {@code -2} and {@code -x} start code, but {@code -o} is a slip for {@code -O}. */
  private boolean atOption(Manual manual) {
    String word = peek();
    return (word.length() > 2 && word.startsWith("--") && Character.isLetter(word.charAt(2)))
        || word.equals("-O")
        || manual.options().stream().anyMatch(option -> option.spelling().equalsIgnoreCase(word));
  }

  private void option(Manual manual) {
    String typed = peek().replaceFirst("=.*", "");
    Span span = source.span(at, at + typed.length());
    Option option =
        manual.options().stream()
            .filter(known -> known.isSpelt(typed))
            .findFirst()
            .orElseThrow(() -> Option.unknown(span, typed, manual.spelling(), manual.options()));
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
