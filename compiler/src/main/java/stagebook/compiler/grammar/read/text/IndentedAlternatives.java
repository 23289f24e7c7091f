package stagebook.compiler.grammar.read.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stagebook.compiler.grammar.read.text.Page.Continuation;
import stagebook.compiler.grammar.read.text.Page.Entry;
import stagebook.vm.base.Span;

/**
 * Rewrites the style of the standards of C and Java as EBNF. Each line under a head is an
 * alternative. Their terminals differ only in font, so every sign is a terminal here, but for the
 * Java standard's brackets, which touch what they hold.
 */
public final class IndentedAlternatives {
  private static final Pattern ONE_OF = Pattern.compile("\\s*+\\(?one of\\)?(?=\\s|$)");
  private static final Pattern OPTIONAL =
      Pattern.compile("(.*?)([-_]?opt|ₒₚₜ|\\(opt\\)|_\\{opt}|\\?)");

  private final Set<String> heads;
  private final WordCutter cutter;
  private final Set<String> spelt;

  public IndentedAlternatives(Page page) {
    heads = page.heads();
    cutter = new WordCutter(WordCutter.Style.LITERAL, page, heads);
    spelt =
        page.entries().stream()
            .flatMap(IndentedAlternatives::lines)
            .flatMap(line -> cutter.words(line).stream())
            .map(Token::text)
            .collect(Collectors.toSet());
  }

  /** Whether most heads stand alone, and lines, not bars, separate their alternatives. */
  public static boolean fits(Page page) {
    List<Entry> bare =
        page.entries().stream().filter(entry -> isBare(entry) && !entry.more().isEmpty()).toList();
    List<Entry> plain = bare.stream().filter(entry -> !isList(entry)).toList();
    long withBars =
        plain.stream()
            .filter(
                entry -> lines(entry).anyMatch(line -> line.code().matches("(.*\\s)?\\|(\\s.*)?")))
            .count();
    long closed = bare.stream().filter(entry -> entry.last().code().matches(".*[.;]")).count();
    long listed = plain.stream().filter(entry -> entry.more().size() > 1).count();
    boolean colons = bare.stream().allMatch(entry -> entry.arrow().matches(":+"));
    return bare.size() * 2 > page.entries().size()
        && (listed > withBars || bare.size() > plain.size() || (colons && withBars == 0))
        && (colons || withBars == 0)
        && (closed < bare.size() || (colons && bare.size() == 1))
        && closed * 4 <= Math.max(4, bare.size() * 3L);
  }

  /** Whether nothing follows the head on its line, but perhaps "one of". */
  static boolean isBare(Entry entry) {
    return entry.first().code().isBlank() || isList(entry);
  }

  private static boolean isList(Entry entry) {
    return ONE_OF.matcher(entry.first().code()).lookingAt()
        || (!entry.more().isEmpty()
            && ONE_OF.matcher(entry.more().getFirst().text().code()).lookingAt());
  }

  private static Stream<Span> lines(Entry entry) {
    return Stream.concat(
            Stream.of(entry.first()), entry.more().stream().map(IndentedAlternatives::whole))
        .filter(line -> !line.code().isBlank());
  }

  private static Span whole(Continuation line) {
    return line.bar().to(line.text());
  }

  public WrittenRule rule(Entry entry) {
    List<Token> words = new ArrayList<>();
    if (isList(entry)) {
      lines(entry)
          .flatMap(line -> cutter.words(line).stream())
          .skip(2)
          .forEach(word -> words.addAll(List.of(Token.bar(word.span()), symbol(word))));
    } else {
      int indent = entry.more().isEmpty() ? 0 : Line.indent(whole(entry.more().getFirst()));
      Deque<Character> closers = new ArrayDeque<>();
      for (Span line : lines(entry).toList()) {
        // A long alternative wraps with more indentation.
        if (words.isEmpty() || Line.indent(line) <= indent) {
          words.add(Token.bar(line));
        }
        cutter.words(line).forEach(word -> add(word, words, closers));
      }
    }
    return new WrittenRule(entry.head(), entry.arrow(), words.stream().skip(1).toList());
  }

  private void add(Token word, List<Token> words, Deque<Character> closers) {
    if (!word.isBare() || heads.contains(word.text())) {
      words.add(symbol(word));
      return;
    }
    Optional<String> stem = optionalStem(word.text());
    if (stem.isPresent() && !(stem.get().isEmpty() && words.getLast().isBar())) {
      words.addAll(
          List.of(
              stem.get().isEmpty()
                  ? words.removeLast()
                  : symbol(part(word, 0, stem.get().length())),
              Token.bare("?", word.span())));
      return;
    }
    String text = word.text();
    int from = 0;
    for (; from + 1 < text.length() && opens(text, from); from++) {
      closers.push(text.charAt(from) == '[' ? ']' : '}');
      words.add(part(word, from, from + 1));
    }
    int to = text.length();
    while (to > from + 1
        && text.length() - to < closers.size()
        && "]}".indexOf(text.charAt(to - 1)) >= 0) {
      to--;
    }
    words.add(symbol(part(word, from, to)));
    for (; to < text.length(); to++) {
      closers.pop();
      words.add(part(word, to, to + 1));
    }
  }

  private static boolean opens(String text, int at) {
    return "[{".indexOf(text.charAt(at)) >= 0 && "]}".indexOf(text.charAt(at + 1)) < 0;
  }

  /** What is optional in {@code expression_opt}; nothing for a lone {@code opt}. */
  private Optional<String> optionalStem(String word) {
    Matcher parts = OPTIONAL.matcher(word);
    if (word.equals("?") || !parts.matches()) {
      return Optional.empty();
    }
    String stem = parts.group(1);
    boolean known =
        heads.contains(stem) || spelt.contains(stem) || stem.matches("\\p{Punct}*|(?i)identifier");
    boolean sure =
        parts.group(2).equals("?") ? heads.contains(stem) : known || !parts.group(2).equals("opt");
    return sure ? Optional.of(stem) : Optional.empty();
  }

  private static Token part(Token word, int from, int to) {
    int start = word.span().start();
    return Token.bare(
        word.text().substring(from, to),
        word.span()
            .source()
            .span(
                Math.min(start + from, word.span().end()),
                Math.min(start + to, word.span().end())));
  }

  private static Token symbol(Token word) {
    return word.isPunctuation() ? word.inQuotes() : word;
  }
}
