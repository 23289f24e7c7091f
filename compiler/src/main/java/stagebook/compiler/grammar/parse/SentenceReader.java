package stagebook.compiler.grammar.parse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stagebook.compiler.grammar.Grammar;
import stagebook.compiler.grammar.Symbol;
import stagebook.compiler.grammar.parse.Sentence.Word;
import stagebook.vm.base.Job;
import stagebook.vm.base.Resources;
import stagebook.vm.base.Typography;

/**
 * A scanner that is guessed from a grammar's terminals. A word that names a terminal is that
 * terminal. Any other is cut by longest match, with numbers, names and strings going to terminals
 * such as NUM, ID and STRING, and {@code +} or {@code if} to PLUS or IF.
 */
final class SentenceReader {
  private static final List<String> NUMBERS =
      List.of(
          "num",
          "number",
          "integer",
          "int_literal",
          "intlit",
          "int_lit",
          "literal",
          "cstint",
          "constant",
          "i_constant",
          "const",
          "int");
  private static final List<String> NAMES =
      List.of("id", "ident", "identifier", "name", "var", "variable");
  private static final List<String> STRINGS =
      List.of("string_literal", "stringlit", "string", "str");

  private static final Pattern NUMBER = Pattern.compile("[0-9]++(\\.[0-9]++)?");
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*+");
  private static final Pattern STRING = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern WORD = Pattern.compile("\\S++");
  private static final int LONGEST_MATCH = 64;

  private final Map<String, Symbol> spellings = new HashMap<>();
  private final Map<String, Symbol> ignoringCase = new HashMap<>();
  private final Optional<Symbol> number;
  private final Optional<Symbol> name;
  private final Optional<Symbol> string;
  private final List<Word> words = new ArrayList<>();

  SentenceReader(Grammar grammar) {
    List<Symbol> terminals = grammar.terminals().subList(0, grammar.end().index());
    for (Symbol terminal : terminals) {
      spellings.put(terminal.name(), terminal);
      ignoringCase.putIfAbsent(
          terminal.name().toLowerCase(Locale.ROOT).replaceAll("^<(.+)>$", "$1"), terminal);
    }
    // A terminal that had to keep its quotes, such as '$', can be typed without them.
    terminals.forEach(terminal -> spellings.putIfAbsent(unquoted(terminal.name()), terminal));
    grammar
        .declarations()
        .aliases()
        .forEach(
            (alias, terminal) ->
                grammar.symbol(terminal).ifPresent(symbol -> spellings.putIfAbsent(alias, symbol)));
    for (String line :
        Resources.text(SentenceReader.class, "token-names.txt")
            .lines()
            .filter(line -> !line.startsWith("# "))
            .toList()) {
      List<String> fields = List.of(line.split(" +", -1));
      firstOf(fields.subList(1, fields.size()))
          .ifPresent(symbol -> spellings.putIfAbsent(fields.getFirst(), symbol));
    }
    number = firstOf(NUMBERS);
    name = firstOf(NAMES);
    string = firstOf(STRINGS);
  }

  private Optional<Symbol> firstOf(List<String> names) {
    return names.stream().map(ignoringCase::get).filter(Objects::nonNull).findFirst();
  }

  List<Word> read(String typed) {
    String text = withoutWrapping(Typography.withoutLigatures(typed.strip()));
    Matcher word = WORD.matcher(text);
    for (int at = 0; word.find(at); ) {
      Job.checkpoint();
      at = word.end();
      Symbol whole = spellings.get(word.group());
      if (whole == null && !(string.isPresent() && word.group().startsWith("\""))) {
        whole = spellings.get(unquoted(word.group()));
      }
      if (whole != null) {
        words.add(new Word(Optional.of(whole), unquoted(word.group())));
      } else if (!Symbol.EMPTY_WORDS.contains(word.group())
          && !(word.group().equals(Symbol.END) && at == text.length())) {
        at = word.start();
        while (at < word.end()) {
          at = piece(text, at, word.end());
        }
      }
    }
    return words;
  }

  /** Takes off quotes around the whole sentence, which a shell would have needed. */
  private String withoutWrapping(String text) {
    boolean wrapped = text.matches("\"[^\"]*+\"") ? string.isEmpty() : text.matches("'[^']*+'");
    return wrapped && !spellings.containsKey(text) && !spellings.containsKey(text.substring(0, 1))
        ? text.substring(1, text.length() - 1).strip()
        : text;
  }

  private static String unquoted(String word) {
    boolean quoted =
        word.length() > 2
            && "'\"".indexOf(word.charAt(0)) >= 0
            && word.endsWith(word.substring(0, 1));
    return quoted ? word.substring(1, word.length() - 1) : word;
  }

  /** Reads one token from inside a word, and returns where it ends. */
  private int piece(String text, int at, int wordEnd) {
    Job.checkpoint();
    int spelt = longestSpelling(text, at, wordEnd);
    int digits = match(NUMBER, text, at);
    int letters = match(NAME, text, at);
    int quoted = match(STRING, text, at);
    if (string.isPresent() && quoted > at) {
      return add(string, text, at, quoted);
    }
    if (number.isPresent() && digits > spelt) {
      return add(number, text, at, digits);
    }
    if (letters > spelt) {
      return identifier(text, at, letters);
    }
    if (spelt > at) {
      return add(Optional.ofNullable(spellings.get(text.substring(at, spelt))), text, at, spelt);
    }
    return add(Optional.empty(), text, at, Math.max(digits, text.offsetByCodePoints(at, 1)));
  }

  /** A keyword in another case, else a name, else terminals run together as in {@code aabb}. */
  private int identifier(String text, int from, int to) {
    String word = text.substring(from, to);
    Optional<Symbol> terminal =
        Optional.ofNullable(
                word.length() > 1 ? ignoringCase.get(word.toLowerCase(Locale.ROOT)) : null)
            .or(() -> name);
    List<Word> pieces = new ArrayList<>();
    int at = from;
    while (terminal.isEmpty() && at < to && longestSpelling(text, at, to) > at) {
      Job.checkpoint();
      String spelling = text.substring(at, longestSpelling(text, at, to));
      pieces.add(new Word(Optional.ofNullable(spellings.get(spelling)), spelling));
      at += spelling.length();
    }
    words.addAll(at == to ? pieces : List.of(new Word(terminal, word)));
    return to;
  }

  private int longestSpelling(String text, int at, int limit) {
    int end = Math.min(limit, at + LONGEST_MATCH);
    while (end > at && !spellings.containsKey(text.substring(at, end))) {
      end--;
    }
    return end;
  }

  private static int match(Pattern pattern, String text, int at) {
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    return matcher.lookingAt() ? matcher.end() : at;
  }

  private int add(Optional<Symbol> terminal, String text, int from, int to) {
    words.add(new Word(terminal, text.substring(from, to)));
    return to;
  }
}
