package stagebook.compiler.regex.read.ml;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import stagebook.compiler.regex.read.ml.MlLexer.Kind;
import stagebook.compiler.regex.read.ml.MlLexer.Word;
import stagebook.compiler.syntax.HostCode;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** Parses the everyday part of OCaml and F#. Whatever else it meets becomes {@link Ml.Unread}. */
final class MlParser {
  private static final Set<String> CLOSERS =
      Set.copyOf(Words.split(") ] |] } | -> ;; then elif else with when in and do done end"));
  private static final Set<String> OPENERS =
      Set.copyOf(Words.split("let if match try fun function while for"));

  private static final Set<String> NO_ARGUMENTS =
      Set.of("as", "exception", "open", "type", "module");

  /** Loosest first. All other signs bind more tightly. */
  private static final List<List<String>> LEVELS =
      List.of(":= <- : as", ",", "||", "&&", "= == <> != < <= > >= |>", "<| @@ $ ::", "+ -")
          .stream()
          .map(Words::split)
          .toList();

  private static final int ABOVE_COMMA = 2;
  private static final int MAX_DEPTH = 200;

  private final List<Word> words;

  /** Whether indentation ends an expression, as in F#. */
  private final boolean layout;

  private int at;
  private int depth;

  /** The column of the innermost block. */
  private int margin = -1;

  private MlParser(List<Word> words, boolean layout) {
    this.words = words;
    this.layout = layout;
  }

  static List<Ml> statements(Span code, HostCode host) {
    return new MlParser(MlLexer.words(code, host), host.isFsharp()).until("");
  }

  /** All statements up to a closing bracket, which is taken. */
  private List<Ml> until(String closer) {
    int outer = margin;
    margin = -1;
    List<Ml> statements = new ArrayList<>();
    while (peek().kind() != Kind.END && !skip(closer)) {
      if (atCloser() && !sees("and")) {
        take();
        statements.add(new Ml.Unread());
      } else {
        statements.addAll(block().statements());
      }
    }
    margin = outer;
    return statements;
  }

  /** {@code block = statement { ( ";" | "in" | new line ) statement }}. */
  private Ml.Block block() {
    int outer = margin;
    margin = peek().column();
    List<Ml> statements = new ArrayList<>();
    do {
      statements.add(sees("let") || sees("and") ? nested(this::let) : expression(0));
    } while (goesOn(statements.getLast() instanceof Ml.Let, outer));
    margin = outer;
    return new Ml.Block(statements);
  }

  private boolean goesOn(boolean afterLet, int outerMargin) {
    boolean separated = skip(";") || (afterLet && (skip("in") || sees("and")));
    if (atCloser() && !(afterLet && sees("and"))) {
      return false;
    }
    if (!layout || !peek().startsLine()) {
      return separated;
    }
    return peek().column() >= margin || (separated && peek().column() > outerMargin);
  }

  /** {@code let = "let" [ "rec" | "mutable" ] pattern { parameter } [ ":" type ] "=" block}. */
  private Ml let() {
    take();
    boolean mutable = false;
    while (sees("rec")
        || sees("mutable")
        || sees("private")
        || sees("internal")
        || sees("inline")) {
      mutable |= take().text().equals("mutable");
    }
    List<Ml> names = new ArrayList<>(List.of(atom()));
    while (skip(",")) {
      names.add(atom());
    }
    List<Ml> parameters = atoms();
    if (sees(":")) {
      skipTo("=");
    }
    Ml value = skip("=") ? function(parameters, block()) : new Ml.Unread();
    return new Ml.Let(names.size() == 1 ? names.getFirst() : new Ml.Tuple(names), mutable, value);
  }

  private static Ml function(List<Ml> parameters, Ml body) {
    Ml function = body;
    for (Ml parameter : parameters.reversed()) {
      function =
          new Ml.Function(List.of(new Ml.Case(List.of(parameter), Ml.Case.ALWAYS, function)));
    }
    return function;
  }

  /** {@code expression = operand { sign operand }}, with signs of at least this level. */
  private Ml expression(int least) {
    Ml left = nested(this::operand);
    for (int level = level(); level >= least; level = level()) {
      String sign = take().text();
      if (sign.equals(",")) {
        List<Ml> parts = new ArrayList<>(List.of(left));
        do {
          parts.add(expression(ABOVE_COMMA));
        } while (skip(","));
        left = new Ml.Tuple(parts);
      } else {
        int ofRight = LEVELS.get(LEVELS.size() - 2).contains(sign) ? level : level + 1;
        left = new Ml.Infix(left, sign, nested(() -> expression(ofRight)));
      }
    }
    return left;
  }

  /** How tightly the next word binds as an infix sign; -1 if it is none. */
  private int level() {
    Word word = peek();
    // F# lets a sign stand out to the left of its operands.
    if (atCloser() || (offside() && word.column() + word.text().length() + 1 < margin)) {
      return -1;
    }
    for (int level = 0; level < LEVELS.size(); level++) {
      if (LEVELS.get(level).contains(word.spelling())) {
        return level;
      }
    }
    return word.kind() == Kind.SIGN && !startsAtom() && !sees(";") ? LEVELS.size() : -1;
  }

  private Ml operand() {
    if (sees("let")) {
      return block();
    }
    if (!OPENERS.contains(peek().spelling())) {
      Ml function = atom();
      List<Ml> arguments = atoms();
      return arguments.isEmpty() ? function : new Ml.Apply(function, arguments);
    }
    return switch (take().text()) {
      case "if" -> conditional();
      case "match" -> new Ml.Match(block(), cases());
      case "try" -> new Ml.Try(block(), cases());
      case "function" -> new Ml.Function(cases());
      case "fun" -> function(atoms(), skip("->") ? block() : new Ml.Unread());
      default -> loop();
    };
  }

  private Ml conditional() {
    Ml condition = block();
    Ml yes = skip("then") ? branch() : new Ml.Unread();
    if (layout && peek().startsLine() && peek().column() < margin) {
      return new Ml.If(condition, yes, Ml.UNIT); // An else there belongs to an outer if.
    }
    Ml no = skip("elif") ? nested(this::conditional) : skip("else") ? branch() : Ml.UNIT;
    return new Ml.If(condition, yes, no);
  }

  private Ml branch() {
    boolean elseIf = sees("if") && !peek().startsLine();
    return layout && !elseIf ? block() : expression(0);
  }

  /** All that matters of a loop is that its body may or may not be run. */
  private Ml loop() {
    skipTo("do");
    skip("do");
    Ml body = block();
    skip("done");
    return new Ml.If(new Ml.Literal(Value.UNKNOWN), body, Ml.UNIT);
  }

  /** {@code cases = [ "with" ] { "|" pattern { "|" pattern } [ "when" guard ] "->" block }}. */
  private List<Ml.Case> cases() {
    skip("with");
    // A bar that is further left than this one belongs to an outer match.
    int leftmost = Math.min(margin, peek().column() - 2);
    skip("|");
    List<Ml.Case> cases = new ArrayList<>();
    do {
      List<Ml> patterns = new ArrayList<>();
      do {
        patterns.add(expression(0));
      } while (skip("|"));
      Ml guard = skip("when") ? expression(0) : Ml.Case.ALWAYS;
      cases.add(new Ml.Case(patterns, guard, skip("->") ? block() : new Ml.Unread()));
    } while (!(offside() && peek().column() < leftmost) && skip("|"));
    return cases;
  }

  private List<Ml> atoms() {
    List<Ml> atoms = new ArrayList<>();
    while (startsAtom() && !offside()) {
      atoms.add(atom());
    }
    return atoms;
  }

  private boolean startsAtom() {
    return switch (peek().kind()) {
      case TEXT, NUMBER -> true;
      case NAME ->
          !atCloser() && !OPENERS.contains(peek().text()) && !NO_ARGUMENTS.contains(peek().text());
      case SIGN -> sees("(") || sees("[") || sees("[|") || sees("{") || sees("!");
      case END -> false;
    };
  }

  /** {@code atom = primary { "." name | ".[" index "]" | "(" argument ")" }}. */
  private Ml atom() {
    Ml atom = nested(this::primary);
    while (peek().touches()) {
      if (skip(".")) {
        Ml member = nested(this::primary);
        atom =
            switch (member) {
              case Ml.Name(String name) when name.equals("Value") || name.equals("contents") ->
                  call("!", atom);
              case Ml.Name(String name) -> call("." + name, atom);
              case Ml.Items(List<Ml> index) when index.size() == 1 ->
                  call(".Item", atom, index.getFirst());
              default -> call(".", atom, member);
            };
      } else if (layout && sees("(") && (atom instanceof Ml.Name || atom instanceof Ml.Apply)) {
        atom = new Ml.Apply(atom, List.of(nested(this::primary)));
      } else {
        break;
      }
    }
    return atom;
  }

  private Ml primary() {
    if (atCloser()) {
      return new Ml.Unread();
    }
    Word word = take();
    return switch (word.spelling()) {
      case "(" -> bracketed(until(")"));
      case "begin" -> bracketed(until("end"));
      case "[" -> new Ml.Items(until("]"));
      case "[|" -> new Ml.Items(until("|]"));
      case "{" -> record(until("}"));
      case "!", "-" -> call(word.text(), atom());
      case "new" -> nested(this::primary);
      case "true", "false" -> new Ml.Literal(new Value.Truth(word.text().equals("true")));
      default ->
          switch (word.kind()) {
            case NAME -> new Ml.Name(word.text());
            case TEXT -> new Ml.Literal(new Value.Text(word.text()));
            case NUMBER ->
                new Ml.Literal(
                    word.text().matches("[0-9]{1,9}")
                        ? new Value.Int(Integer.parseInt(word.text()))
                        : Value.UNKNOWN);
            case SIGN, END -> new Ml.Unread();
          };
    };
  }

  private static Ml bracketed(List<Ml> statements) {
    return statements.size() == 1 ? statements.getFirst() : new Ml.Block(statements);
  }

  /** What is unread in a record is its {@code with}. */
  private static Ml record(List<Ml> fields) {
    return new Ml.Tuple(
        fields.stream().filter(it -> !(it instanceof Ml.Unread)).map(MlParser::field).toList());
  }

  private static Ml field(Ml written) {
    return written instanceof Ml.Infix field && field.sign().equals("=") ? field.right() : written;
  }

  private static Ml call(String function, Ml... arguments) {
    return new Ml.Apply(new Ml.Name(function), List.of(arguments));
  }

  private Ml nested(Supplier<Ml> part) {
    if (depth == MAX_DEPTH) {
      at = words.size() - 1;
      return new Ml.Unread();
    }
    depth++;
    Ml parsed = part.get();
    depth--;
    return parsed;
  }

  private boolean offside() {
    return layout && peek().startsLine() && peek().column() <= margin;
  }

  private boolean atCloser() {
    return peek().kind() == Kind.END || CLOSERS.contains(peek().spelling());
  }

  private void skipTo(String spelling) {
    while (peek().kind() != Kind.END && !sees(spelling)) {
      take();
    }
  }

  private boolean skip(String spelling) {
    boolean seen = sees(spelling);
    if (seen) {
      take();
    }
    return seen;
  }

  private boolean sees(String spelling) {
    return peek().spelling().equals(spelling);
  }

  private Word peek() {
    return words.get(at);
  }

  private Word take() {
    Job.checkpoint();
    Word word = peek();
    at = Math.min(at + 1, words.size() - 1);
    return word;
  }
}
