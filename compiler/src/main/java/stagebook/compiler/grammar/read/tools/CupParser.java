package stagebook.compiler.grammar.read.tools;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stagebook.compiler.grammar.GrammarBuilder;
import stagebook.compiler.grammar.Precedence;
import stagebook.compiler.grammar.Precedence.Associativity;
import stagebook.compiler.grammar.read.tools.Lexeme.Kind;
import stagebook.compiler.grammar.read.tools.YaccFile.Alternative;
import stagebook.compiler.grammar.read.tools.YaccFile.Definition;
import stagebook.compiler.grammar.read.tools.YaccFile.Use;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;

/** Parses a CUP file, which says what a yacc file says in other words. */
final class CupParser extends LexemeCursor {
  private final GrammarBuilder builder;
  private final YaccFile file =
      new YaccFile("declare it after the word terminal, or give it a rule");
  private final Map<String, Lexeme> ranked = new HashMap<>();
  private Optional<Lexeme> start = Optional.empty();
  private int midRuleActions;

  private CupParser(Source source, GrammarBuilder builder) {
    super(new CupLexer(source, builder::skip).cut());
    this.builder = builder;
  }

  // file ::= { declaration | definition }
  static YaccFile parse(Source source, GrammarBuilder builder) {
    CupParser parser = new CupParser(source, builder);
    parser.file.tokens.add("EOF");
    while (!parser.sees(Kind.END)) {
      if (parser.atDefinition()) {
        parser.definition();
      } else if (!parser.accept(";")) {
        parser.declaration();
      }
    }
    parser.start.ifPresent(parser.file.starts::add);
    parser.completeLevels();
    return parser.file;
  }

  private void declaration() {
    if (peek(0).isAny("package", "import", "class")) {
      names();
      builder.skip("directive");
    } else if (peek(1).isAny("code", "with") && peek(2).kind() == Kind.CODE) {
      at += 3;
      builder.skip("code section");
    } else if (accept("terminal")) {
      names().forEach(name -> file.tokens.add(name.text()));
    } else if (accept("nonterminal") || (accept("non") && accept("terminal"))) {
      names();
    } else if (accept("precedence")) {
      level();
    } else if (accept("start")) {
      expect("with", "write start with NAME;");
      start = Optional.of(expect(Kind.NAME, "the start symbol"));
    } else {
      throw expected(
          "a declaration or a rule", "a rule looks like expr ::= expr PLUS term | term ;");
    }
  }

  /** Reads up to a ';'. The names declared are those before it or a comma; the rest is a type. */
  private List<Lexeme> names() {
    List<Lexeme> names = new ArrayList<>();
    int depth = 0;
    for (int first = at; !accept(";"); ) {
      if (sees(Kind.END) || atDefinition() || (at > first && atDeclaration())) {
        throw Rejected.at(
            peek(-1).span().after(), "this declaration has no ';' at its end", "put one here");
      }
      Lexeme word = next();
      depth += word.is("<") ? 1 : word.is(">") ? -1 : 0;
      if (depth == 0 && word.kind() == Kind.NAME && peek(0).isAny(",", ";")) {
        names.add(word);
      }
    }
    return names;
  }

  private boolean atDeclaration() {
    return peek(0).isAny("terminal", "nonterminal", "non", "precedence", "start")
        && peek(1).kind() == Kind.NAME
        && !peek(-1).is(".");
  }

  // level ::= precedence ( left | right | nonassoc ) NAME { , NAME } ;
  private void level() {
    if (!peek(0).isAny("left", "right", "nonassoc")) {
      throw expected("left, right or nonassoc", "write precedence left PLUS, MINUS;");
    }
    Associativity associativity = Associativity.of("%" + next().text()).orElseThrow();
    List<Lexeme> tokens = new ArrayList<>();
    do {
      Lexeme token = expect(Kind.NAME, "a terminal");
      tokens.add(token);
      file.tokens.add(token.text());
      if (ranked.put(token.text(), token) != null) {
        builder.warn(
            token.span(),
            token.describe() + " already has a precedence; CUP keeps this later one",
            "for a second use, such as unary minus, declare a new terminal and put it after %prec in that rule");
      }
    } while (accept(","));
    expect(";", "commas separate the terminals, and a semicolon ends them");
    file.levels.add(new YaccFile.Level(associativity, tokens));
  }

  /** Leaves each token on its last level, and adds CUP's lowest level, of all that has no other. */
  private void completeLevels() {
    file.levels.forEach(
        level -> level.tokens().removeIf(token -> !token.equals(ranked.get(token.text()))));
    if (!file.levels.isEmpty()) {
      Lexeme others = new Lexeme(Kind.NAME, Precedence.OTHERS, peek(0).span());
      file.levels.addFirst(new YaccFile.Level(Associativity.PRECEDENCE, List.of(others)));
    }
  }

  private boolean atDefinition() {
    return sees(Kind.NAME) && peek(1).is("::=");
  }

  // definition ::= NAME ::= alternative { | alternative } ;
  private void definition() {
    Lexeme head = next();
    at++;
    start = start.or(() -> Optional.of(head));
    do {
      define(head, alternative());
    } while (accept("|"));
    if (!accept(";")) {
      throw sees(Kind.END) || atDefinition()
          ? unended(head)
          : expected(
              "a symbol, an action, '|' or ';'",
              "CUP has no signs for repetition, and a terminal is a declared name");
    }
  }

  // alternative ::= { NAME [ : NAME ] | CODE | %prec NAME }
  private Alternative alternative() {
    Span opening = peek(-1).span();
    List<Use> uses = new ArrayList<>();
    Optional<Lexeme> prec = Optional.empty();
    Optional<Lexeme> action = Optional.empty();
    while (true) {
      if (sees(Kind.CODE)) {
        // Unlike yacc, CUP joins actions that follow one another.
        action = Optional.of(next());
        builder.skip("action");
      } else if (accept("%prec")) {
        prec = Optional.of(expect(Kind.NAME, "a terminal after %prec"));
      } else if (sees(Kind.NAME) && !atDefinition()) {
        action.ifPresent(earlier -> uses.add(midRule(earlier)));
        action = Optional.empty();
        uses.add(Use.of(next()));
        if (accept(":")) {
          expect(Kind.NAME, "a label");
        }
      } else {
        return Alternative.of(uses, prec, opening);
      }
    }
  }

  private Use midRule(Lexeme action) {
    Lexeme name = new Lexeme(Kind.NAME, "$@" + ++midRuleActions, action.span());
    define(name, Alternative.empty(action));
    return Use.of(name);
  }

  private void define(Lexeme head, Alternative alternative) {
    file.definitions.add(new Definition(head, List.of(), false, List.of(alternative)));
  }
}
