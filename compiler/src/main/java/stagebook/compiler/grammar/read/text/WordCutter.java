package stagebook.compiler.grammar.read.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stagebook.compiler.grammar.read.text.Page.Continuation;
import stagebook.compiler.grammar.read.text.Page.Entry;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.base.Typography;

/** Cuts a line of a grammar into symbols. */
public final class WordCutter {
  /** What separates symbols. Each style has what those before it have. */
  public enum Style {
    /** Only space. */
    LITERAL,
    /** Bars, quotes and names in angle brackets. */
    BNF,
    /** Brackets, repeaters, commas and dots. */
    EBNF,
    /** With ISO's second spellings, such as {@code (/} for {@code [}. */
    ISO,
    /** Square brackets always hold a class of characters. */
    W3C
  }

  private static final String BRACKETS = "()[]{}";
  private static final String REPEATERS = "*+?";
  private static final int LONGEST_NAME = 200;
  private static final Set<String> OPERATORS_WITH_BARS =
      Set.of(
          "|=", "||=", "|>", "<|", "<|>", "|-", "|->", "|=>", "[|", "|]", "{|", "|}", "|&", ">|",
          ".|.", "|||");
  private static final Map<String, String> ISO_SPELLINGS =
      Map.of("(/", "[", "/)", "]", "(:", "{", ":)", "}");
  private static final Pattern IN_ANGLES = Pattern.compile("<[^<>|]{1,200}+>|⟨[^⟩]{1,200}+⟩");
  private static final Pattern BESIDE_ANGLES = Pattern.compile("[\\p{L}\\p{N}_]++|[(){}\\[\\],;]");
  private static final Pattern BOLD =
      Pattern.compile("\\*\\*(?=\\S)([^*|'\"]{1,80}+|[*|]|\\|\\|)(?<=\\S)\\*\\*");
  private static final Pattern UNSPACED = Pattern.compile("\\S+");
  private static final Pattern BETWEEN_BARS = Pattern.compile("\\|\\w++\\|(?=\\s|$)");
  private static final Pattern CODE =
      Pattern.compile("#x\\p{XDigit}{1,5}+(?!\\w)|#x10\\p{XDigit}{4}");
  private static final Pattern SPECIAL = Pattern.compile("\\?[^?]{1,200}+\\?");
  private static final Pattern PROSE =
      Pattern.compile(
          "\\? ?\\p{L}[^?|\\[{:]{2,200}+\\?(?=[\\s;.,]|$)|/(?=\\S{0,80}[\\[\\\\])(?:\\\\.|[^/\\s]){2,200}+/(?=[\\s;.,]|$)");

  private final Style style;
  private final Set<String> names;
  private final boolean hasAngles;
  private final boolean hasPaddedAngles;
  private final String bars;

  /** {@code names} are never cut apart: the heads, and the tokens that are declared. */
  public WordCutter(Style style, Page page, Set<String> names) {
    this.style = style;
    this.names = names;
    hasAngles =
        style != Style.LITERAL && names.stream().anyMatch(name -> name.matches("[<⟨].+[>⟩].*"));
    hasPaddedAngles =
        page.entries().stream().anyMatch(entry -> entry.head().span().code().startsWith("< "));
    // Beside the plain bar, a look-alike may be an operator.
    boolean plainBars =
        page.entries().stream().anyMatch(entry -> entry.first().code().contains(" | "));
    bars = plainBars ? "|" : Line.BARS;
  }

  public List<WrittenRule> rules(Page page) {
    return page.entries().stream().map(this::rule).toList();
  }

  private WrittenRule rule(Entry entry) {
    List<Token> words = words(entry.first());
    for (Continuation line : entry.more()) {
      if (line.hasBar()) {
        words.add(Token.bar(line.bar()));
      }
      words.addAll(words(line.text()));
    }
    return new WrittenRule(entry.head(), entry.arrow(), words);
  }

  public List<Token> words(Span line) {
    return new Cursor(line).words();
  }

  /** A name as it is shown. Its spaces are tidied, and outside angle brackets become '_'. */
  static String name(String written) {
    String tidy = written.replaceAll("\\s+", " ");
    return tidy.matches("[<⟨].*")
        ? tidy.replaceAll("(?<=^[<⟨]) | (?=[>⟩])", "")
        : tidy.replace(' ', '_');
  }

  static void checkVisible(Span word) {
    for (int at = word.start(); at < word.end(); at++) {
      char c = word.source().code().charAt(at);
      int type = Character.getType(c);
      if (c != '\t' && (type == Character.CONTROL || type == Character.FORMAT)) {
        throw new Rejected(Typography.strayCharacter(word.source(), at, "a grammar"));
      }
    }
  }

  private final class Cursor {
    private final Span line;
    private final String code;
    private final Quotes quotes;
    private final boolean ebnf = style.compareTo(Style.EBNF) >= 0;
    private int at;

    /** Where the text up to the next space ends, and whether a name in angle brackets is in it. */
    private int chunkEnd;

    private boolean besideAngles;

    Cursor(Span line) {
      this.line = line;
      code = line.source().code();
      quotes = new Quotes(code, line.end());
      at = line.start();
    }

    List<Token> words() {
      List<Token> words = new ArrayList<>();
      while (at < line.end()) {
        Job.checkpoint();
        OptionalInt bold = style == Style.LITERAL ? OptionalInt.empty() : matchEnd(BOLD, at);
        // In "A -> |x| | y", to cut at the bars would leave empty alternatives.
        boolean opens = words.isEmpty() || words.getLast().isBar();
        OptionalInt barred =
            opens && isBlank(at - 1) ? matchEnd(BETWEEN_BARS, at) : OptionalInt.empty();
        if (isBlank(at)) {
          at++;
        } else if (bold.isPresent()) {
          words.addAll(inBold(take(bold.getAsInt())));
        } else if (barred.isPresent()) {
          words.add(bare(barred.getAsInt()));
        } else {
          words.add(next());
        }
      }
      return words;
    }

    /** Markdown's bold marks terminals, so a sign in bold is as if in quotes. */
    private List<Token> inBold(Span bold) {
      checkVisible(bold);
      return UNSPACED
          .matcher(code)
          .region(bold.start() + 2, bold.end() - 2)
          .results()
          .map(word -> line.source().span(word.start(), word.end()))
          .map(
              span ->
                  Token.bare(
                      span.code(),
                      span.end() - span.start() + 4 == bold.code().length() ? bold : span))
          .map(word -> word.isPunctuation() ? word.inQuotes() : word)
          .toList();
    }

    private Token next() {
      boolean startsChunk = at >= chunkEnd;
      if (startsChunk) {
        measureChunk();
      }
      if (quotes.opensAt(at) && (startsChunk || quotes.end(at).isPresent())) {
        return quoted();
      }
      if (startsChunk && isOneWord(code.substring(at, chunkEnd))) {
        return code.charAt(at) == '|' && chunkEnd == at + 1
            ? Token.bar(take(chunkEnd))
            : bare(chunkEnd);
      }
      if (isBar(at)) {
        return Token.bar(take(at + 1));
      }
      OptionalInt name = angleNameEnd(at);
      if (name.isPresent()) {
        Span span = take(withSuffix(name.getAsInt()));
        boolean isProse = !hasAngles && span.code().contains(" ");
        return new Token(isProse ? Token.Kind.PROSE : Token.Kind.BARE, name(span.code()), span);
      }
      return (ebnf ? ebnfMark() : Optional.<Token>empty()).orElseGet(() -> bare(wordEnd()));
    }

    private void measureChunk() {
      besideAngles = !isBlank(at - 1) && at > line.start();
      for (chunkEnd = at; !isBlank(chunkEnd); chunkEnd++) {
        besideAngles |= angleNameEnd(chunkEnd).isPresent();
      }
    }

    private boolean isOneWord(String chunk) {
      return style == Style.LITERAL
          || names.contains(chunk)
          || (OPERATORS_WITH_BARS.contains(chunk) && !(ebnf && chunk.matches(".*[\\[\\]{}].*")));
    }

    private Token quoted() {
      OptionalInt end = style == Style.LITERAL ? quotes.endBeforeSpace(at) : quotes.end(at);
      if (end.isEmpty()) {
        throw Rejected.at(
            line.source().span(at, line.end()),
            "this quote is never closed",
            "close it on the same line, and leave a space after it");
      }
      String quote = code.substring(at, at + 1);
      String text = code.substring(at + 1, end.getAsInt() - 1);
      return new Token(
          Token.Kind.QUOTED,
          style == Style.LITERAL ? text : text.replace("\\" + quote, quote),
          take(end.getAsInt()));
    }

    private Optional<Token> ebnfMark() {
      Optional<Span> set =
          CharacterClass.at(line.source().span(at, line.end()), style == Style.W3C);
      if (set.isPresent()) {
        return Optional.of(CharacterClass.token(take(set.get().end())));
      }
      OptionalInt end = matchEnd(CODE, at);
      if (end.isPresent()) {
        Span span = take(end.getAsInt());
        return Optional.of(
            new Token(
                Token.Kind.SET, Character.toString(CharacterClass.character(span.code())), span));
      }
      boolean afterOperand = !isBlank(at - 1) && "([{|,=".indexOf(code.charAt(at - 1)) < 0;
      end = afterOperand ? end : matchEnd(style == Style.ISO ? SPECIAL : PROSE, at);
      if (end.isPresent()) {
        Span span = take(end.getAsInt());
        return Optional.of(new Token(Token.Kind.PROSE, span.code(), span));
      }
      String spelt = ISO_SPELLINGS.get(code.substring(at, Math.min(at + 2, line.end())));
      if (style == Style.ISO && spelt != null) {
        return Optional.of(Token.bare(spelt, take(at + 2)));
      }
      boolean single =
          isIn(BRACKETS + ",", at)
              || (isIn(";", at) && !isIn(";", at + 1))
              || (isIn(REPEATERS, at) && afterOperand && !isDoubled(at))
              || (style == Style.ISO && isIn("*-", at));
      return single ? Optional.of(bare(at + 1)) : Optional.empty();
    }

    private int wordEnd() {
      OptionalInt end = matchEnd(Ranges.DOTS, at);
      if (end.isPresent() && (ebnf || !isBlank(at - 1))) {
        return end.getAsInt();
      }
      end = besideAngles && hasAngles ? matchEnd(BESIDE_ANGLES, at) : OptionalInt.empty();
      if (end.isPresent()) {
        return end.getAsInt();
      }
      int place = at + 1;
      while (!isBlank(place) && !endsWord(place)) {
        place++;
      }
      return place;
    }

    private boolean endsWord(int place) {
      return isBar(place)
          || angleNameEnd(place).isPresent()
          || (besideAngles && hasAngles && matchEnd(BESIDE_ANGLES, place).isPresent())
          || (ebnf
              ? endsEbnfWord(place)
              : !isBlank(at - 1) && place == at + 1 && isIn("-", at) && quotes.closesInWord(place));
    }

    /** In {@code x+} the plus is a word of its own, but {@code ++} and {@code +=} are one word. */
    private boolean endsEbnfWord(int place) {
      char before = code.charAt(place - 1);
      boolean afterName = Character.isLetterOrDigit(before) || "_'".indexOf(before) >= 0;
      return isIn(BRACKETS + ",", place)
          || (isIn(";", place) && before != ';')
          || (afterName && isIn(REPEATERS, place))
          || (afterName && isIn(".", place) && isBlank(place + 1))
          || (style == Style.ISO && (code.startsWith("/)", place) || code.startsWith(":)", place)))
          || (quotes.closesInWord(place)
              && (!afterName || Quotes.isDouble(code.charAt(place)) || isQuotedSign(place)));
    }

    /** As in {@code x','y}, where the first quote is no prime. */
    private boolean isQuotedSign(int place) {
      return isIn("'", place + 2) && !isIn("'|", place + 1);
    }

    private boolean isDoubled(int place) {
      return isIn("+", place) && isIn("+=", place + 1);
    }

    private boolean isBar(int place) {
      if (style == Style.ISO && isIn("/!", place) && !isIn(")", place + 1)) {
        return true;
      }
      return isIn(bars, place)
          && !isIn("|", place + 1)
          && !(place > line.start() && isIn("|", place - 1));
    }

    /** In {@code a < b > c} the signs are operators, unless the heads are spaced like that. */
    private OptionalInt angleNameEnd(int place) {
      boolean expected = hasAngles || (ebnf && isBlank(place - 1));
      OptionalInt end =
          expected && isIn("<⟨", place) ? matchEnd(IN_ANGLES, place) : OptionalInt.empty();
      if (end.isEmpty()) {
        return end;
      }
      String written = code.substring(place, end.getAsInt());
      boolean padded = written.matches("< .* >");
      boolean isName =
          padded
              ? hasPaddedAngles && written.matches("< +\\p{L}.*")
              : written.matches("[<⟨]\\p{L}(.*\\S)?[>⟩]") || names.contains(name(written));
      return isName ? end : OptionalInt.empty();
    }

    /** Transformations make names such as {@code <a b>'} and {@code <a b>_list}. */
    private int withSuffix(int nameEnd) {
      int end = nameEnd;
      while (end < nameEnd + LONGEST_NAME
          && !isBlank(end)
          && (isIn("'′’_", end) || Character.isLetterOrDigit(code.charAt(end)))) {
        end++;
      }
      boolean primes = code.substring(nameEnd, end).matches("['′’]+") && isBlank(end);
      return primes || names.contains(name(code.substring(at, end))) ? end : nameEnd;
    }

    private Token bare(int end) {
      Span span = take(end);
      checkVisible(span);
      return Token.bare(span.code(), span);
    }

    private Span take(int end) {
      Span span = line.source().span(at, end);
      at = end;
      return span;
    }

    private OptionalInt matchEnd(Pattern pattern, int place) {
      Matcher matcher = pattern.matcher(code).region(place, line.end());
      return matcher.lookingAt() ? OptionalInt.of(matcher.end()) : OptionalInt.empty();
    }

    private boolean isIn(String characters, int place) {
      return place < line.end() && characters.indexOf(code.charAt(place)) >= 0;
    }

    private boolean isBlank(int place) {
      return place < line.start()
          || place >= line.end()
          || Character.isWhitespace(code.charAt(place));
    }
  }
}
