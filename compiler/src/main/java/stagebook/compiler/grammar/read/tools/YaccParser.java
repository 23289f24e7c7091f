package stagebook.compiler.grammar.read.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import stagebook.compiler.grammar.Precedence.Associativity;
import stagebook.compiler.grammar.read.tools.Lexeme.Kind;
import stagebook.compiler.grammar.read.tools.YaccFile.Alternative;
import stagebook.compiler.grammar.read.tools.YaccFile.Definition;
import stagebook.compiler.grammar.read.tools.YaccFile.Use;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;

/** Parses the declarations and rules of yacc and Bison, of ocamlyacc and Menhir, and of fsyacc. */
final class YaccParser extends LexemeCursor {
  private static final List<String> MARKS =
      List.of("%prec", "%empty", "%dprec", "%merge", "%expect", "%expect-rr");
  private static final Map<String, String> REPEATERS =
      Map.of("?", "option", "*", "list", "+", "nonempty_list");

  private final YaccDialect dialect;
  private final Consumer<String> skipped;
  private final boolean ocaml;
  private final YaccFile file = new YaccFile("declare it with %token");
  private List<String> parameters = List.of();
  private int unnamed;

  private YaccParser(Source source, YaccDialect dialect, Consumer<String> skipped) {
    super(new YaccLexer(source, dialect, skipped).cut());
    this.dialect = dialect;
    this.skipped = skipped;
    this.ocaml = dialect == YaccDialect.OCAMLYACC;
  }

  // file ::= { declaration } %% { declaration | definition }
  static YaccFile parse(Source source, YaccDialect dialect, Consumer<String> skipped) {
    YaccParser parser = new YaccParser(source, dialect, skipped);
    while (!parser.accept("%%")) {
      if (parser.peek(0).kind() != Kind.DIRECTIVE && !parser.peek(0).is(";")) {
        throw parser.expected(
            "a declaration or %%", "a line %% stands between the declarations and the rules");
      }
      parser.declaration();
    }
    while (parser.peek(0).kind() != Kind.END) {
      if (parser.atDefinition()) {
        parser.definition();
      } else if (parser.peek(0).kind() == Kind.DIRECTIVE || parser.peek(0).is(";")) {
        parser.declaration();
      } else {
        throw parser.expected("a rule", "a rule looks like expr : expr '+' term | term ;");
      }
    }
    return parser.file;
  }

  private void declaration() {
    Lexeme directive = next();
    List<Lexeme> symbols = new ArrayList<>();
    while (!directive.is(";")
        && peek(0).kind() != Kind.DIRECTIVE
        && peek(0).kind() != Kind.END
        && !peek(0).is(";")
        && !atPlainHead()) {
      Lexeme word = next();
      // Bison writes an alias that is to be translated as _("number").
      if ((word.kind() == Kind.NAME && !word.is("_")) || word.kind() == Kind.LITERAL) {
        symbols.add(word);
      }
    }
    Optional<Associativity> associativity =
        Associativity.of(directive.is("%binary") ? "%nonassoc" : directive.text());
    if (associativity.isPresent()) {
      symbols.forEach(symbol -> file.tokens.add(symbol.text()));
      file.levels.add(new YaccFile.Level(associativity.get(), symbols));
    } else if (directive.is("%token") || directive.is("%term")) {
      declareTokens(symbols);
    } else if (directive.is("%start")) {
      file.starts.addAll(symbols);
    } else if (directive.text().matches("%(no-)?default-prec")) {
      file.defaultPrecedence = directive.is("%default-prec");
    } else if (!directive.is(";")) {
      skipped.accept("directive");
      // Any other directive is about the generated code, unless it is a slip for one that matters.
      Optional<String> meant =
          NearMiss.of(
              directive.text(), List.of("%token", "%left", "%right", "%nonassoc", "%start"));
      if (meant.isPresent()) {
        throw Rejected.at(
            directive.span(),
            "there is no directive " + directive.describe(),
            "did you mean " + meant.get() + "?");
      }
    }
  }

  private void declareTokens(List<Lexeme> symbols) {
    for (int index = 0; index < symbols.size(); index++) {
      String text = symbols.get(index).text();
      if (index > 0 && text.startsWith("\"") && !symbols.get(index - 1).text().startsWith("\"")) {
        file.aliases.put(text, symbols.get(index - 1).text());
      } else {
        file.tokens.add(text);
      }
    }
  }

  private boolean atPlainHead() {
    return peek(0).kind() == Kind.NAME && peek(1).is(":");
  }

  /** Rules need not end in ';', so a rule ends where the next one's head and colon come. */
  private boolean atDefinition() {
    if (!ocaml || peek(0).kind() != Kind.NAME) {
      return atPlainHead() || (ocaml && (peek(0).is("%inline") || peek(0).is("%public")));
    }
    int ahead = peek(0).is("let") && peek(1).kind() == Kind.NAME ? 2 : 1;
    if (peek(ahead).is("(")) {
      do {
        ahead++;
      } while (peek(ahead).kind() == Kind.NAME || peek(ahead).is(","));
      ahead++;
    }
    return peek(ahead).is(":") || peek(ahead).is(":=") || peek(ahead).is("==");
  }

  // definition ::= { %public | %inline } [ let ] NAME [ ( NAME { , NAME } ) ]
  //                ( : | := | == ) alternative { | alternative }
  private void definition() {
    boolean inline = false;
    while (peek(0).is("%inline")
        || peek(0).is("%public")
        || (peek(0).is("let") && peek(1).kind() == Kind.NAME)) {
      inline |= next().is("%inline");
    }
    Lexeme head = expect(Kind.NAME, "a rule's name");
    parameters = new ArrayList<>();
    if (accept("(")) {
      do {
        parameters.add(expect(Kind.NAME, "a parameter").text());
      } while (accept(","));
      close();
    }
    inline |= peek(0).is("==");
    if (!accept(":") && !accept(":=") && !accept("==")) {
      throw expected("':'", "a colon follows the rule's name");
    }
    if (file.starts.isEmpty() && parameters.isEmpty() && !inline) {
      file.starts.add(head);
    }
    if (dialect != YaccDialect.YACC) {
      // Here, unlike in yacc, a first bar does not follow an empty alternative.
      accept("|");
    }
    do {
      // One definition for each, so that the rules of mid-rule actions are numbered as Bison's are.
      Alternative alternative = alternative();
      file.definitions.add(new Definition(head, parameters, inline, List.of(alternative)));
      while (peek(0).is(";")) {
        next();
      }
    } while (accept("|"));
  }

  // alternative ::= { use | CODE | %prec SYMBOL | %empty | %dprec NUMBER | %merge TAG }
  private Alternative alternative() {
    Span opening = peek(-1).span();
    List<Use> uses = new ArrayList<>();
    Optional<Lexeme> prec = Optional.empty();
    Optional<Lexeme> action = Optional.empty();
    while (!atDefinition()) {
      Lexeme word = peek(0);
      if (ocaml && (peek(1).is("=") && (word.kind() == Kind.NAME || word.is("~")))) {
        at += 2;
      } else if (ocaml && word.is("(") && tuplePatternLength() > 0) {
        at += tuplePatternLength();
      } else if (word.kind() == Kind.NAME
          || word.kind() == Kind.LITERAL
          || word.kind() == Kind.CODE) {
        // An action is in the middle of its rule if a symbol or another action comes after it.
        action.ifPresent(
            earlier ->
                uses.add(unnamedRule("$@", earlier, false, List.of(Alternative.empty(earlier)))));
        action = word.kind() == Kind.CODE ? Optional.of(next()) : Optional.empty();
        if (action.isEmpty()) {
          uses.add(use());
        } else {
          skipped.accept("action");
        }
      } else if (accept("%prec")) {
        prec =
            Optional.of(
                expect(
                    peek(0).kind() == Kind.LITERAL ? Kind.LITERAL : Kind.NAME,
                    "a token after %prec"));
      } else if (word.kind() == Kind.DIRECTIVE && MARKS.contains(word.text())) {
        at += peek(1).kind() == Kind.NUMBER ? 2 : 1;
      } else if (word.kind() == Kind.TAG
          || (ocaml && word.is(";"))
          || (word.is("=") && peek(1).kind() == Kind.CODE)) {
        next();
      } else if (word.kind() == Kind.END
          || word.kind() == Kind.DIRECTIVE
          || word.is("|")
          || word.is(";")
          || (ocaml && (word.is(")") || word.is(",")))) {
        break;
      } else {
        throw expected(
            "a symbol, an action, '|' or ';'",
            "a terminal is a declared token, or stands in quotes: '+'");
      }
    }
    return Alternative.of(uses, prec, opening);
  }

  /** The length of Menhir's {@code (a, b) =} before a symbol, or of its action {@code ()}. */
  private int tuplePatternLength() {
    int ahead = 1;
    while (peek(ahead).kind() == Kind.NAME || peek(ahead).is(",") || peek(ahead).is("~")) {
      ahead++;
    }
    boolean found = peek(ahead).is(")") && (ahead == 1 || peek(ahead + 1).is("="));
    return found ? ahead + (peek(ahead + 1).is("=") ? 2 : 1) : 0;
  }

  // use ::= SYMBOL [ ( argument { , argument } ) ] { ? | * | + }
  private Use use() {
    Lexeme name = next();
    List<Use> arguments = new ArrayList<>();
    if (ocaml && accept("(")) {
      do {
        arguments.add(argument());
      } while (accept(","));
      close();
    }
    Use use = new Use(name, arguments);
    while (ocaml && peek(0).kind() == Kind.SIGN && REPEATERS.containsKey(peek(0).text())) {
      String rule = Objects.requireNonNull(REPEATERS.get(next().text()));
      use = new Use(new Lexeme(Kind.NAME, rule, name.span()), List.of(use));
    }
    return use;
  }

  /** An argument is a symbol, or the alternatives of a rule without a name. */
  private Use argument() {
    Lexeme first = peek(0);
    accept("|");
    List<Alternative> alternatives = new ArrayList<>();
    do {
      alternatives.add(alternative());
    } while (accept("|"));
    List<Use> uses = alternatives.getFirst().uses();
    return alternatives.size() == 1 && uses.size() == 1 && alternatives.getFirst().prec().isEmpty()
        ? uses.getFirst()
        : unnamedRule("anonymous", first, true, alternatives);
  }

  private Use unnamedRule(
      String stem, Lexeme place, boolean inline, List<Alternative> alternatives) {
    Lexeme name = new Lexeme(Kind.NAME, stem + ++unnamed, place.span());
    file.definitions.add(new Definition(name, parameters, inline, alternatives));
    return new Use(
        name,
        parameters.stream()
            .map(each -> Use.of(new Lexeme(Kind.NAME, each, place.span())))
            .toList());
  }

  private void close() {
    if (!accept(")")) {
      throw expected("',' or ')'", "close the bracket");
    }
  }
}
