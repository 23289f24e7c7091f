package stagebook.compiler.grammar.read;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import stagebook.compiler.grammar.Grammar;
import stagebook.compiler.grammar.GrammarBuilder;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Resources;
import stagebook.vm.base.Source;
import stagebook.vm.base.Words;

/** Reads a grammar in any of the notations. A fault is thrown with its line and column. */
public final class GrammarReader {
  /** How a grammar is written. */
  public enum Dialect {
    BLACKBOARD,
    EBNF,
    YACC,
    OCAMLYACC
  }

  /** The languages whose own grammars ship with Stagebook. */
  public static final List<String> BUILT_IN =
      List.of("slang", "slang2", "slang3", "slang4", "microc", "uc", "minila");

  private static final Pattern BISON_SIGNS =
      Pattern.compile("^[ \t]*+(%define|%union|%code|#include)\\b", Pattern.MULTILINE);
  private static final Pattern OCAML_SIGNS =
      Pattern.compile(
          "\\(\\* |\\bopen [A-Z]|%type *<[A-Z]\\w*\\.|%start *<|%token *<(int|string)>");

  private GrammarReader() {}

  /** Reads a grammar, with {@code start} in place of its own start symbol if that is given. */
  public static Grammar read(Source source, Dialect dialect, Optional<String> start) {
    GrammarBuilder builder = new GrammarBuilder();
    switch (dialect) {
      case BLACKBOARD, EBNF ->
          new BlackboardReader(source, dialect == Dialect.EBNF, builder).read();
      case YACC, OCAMLYACC ->
          YaccGrammar.read(source, dialect == Dialect.OCAMLYACC, start, builder);
    }
    start.ifPresent(builder::startInstead);
    int end = source.text().stripTrailing().length();
    return builder.build(source.span(end, end));
  }

  /**
   * Reads text that has no file name to tell its notation. A line {@code %%} marks it as yacc's.
   */
  public static Grammar guess(Source source, boolean ebnf, Optional<String> start) {
    if (source.code().lines().noneMatch(line -> line.strip().matches("%%(\\s.*)?|%\\{.*"))) {
      return read(source, ebnf ? Dialect.EBNF : Dialect.BLACKBOARD, start);
    }
    // Both read "a: | b", but only yacc sees an empty alternative in it. Its rules end in ';'.
    boolean ocaml =
        !BISON_SIGNS.matcher(source.code()).find()
            && (!source.code().contains(";") || OCAML_SIGNS.matcher(source.code()).find());
    try {
      return read(source, ocaml ? Dialect.OCAMLYACC : Dialect.YACC, start);
    } catch (Rejected first) {
      if (first.diagnostic().kind() != Diagnostic.Kind.COMPILE) {
        throw first;
      }
      try {
        return read(source, ocaml ? Dialect.YACC : Dialect.OCAMLYACC, start);
      } catch (Rejected second) {
        throw second.diagnostic().kind() == Diagnostic.Kind.COMPILE ? first : second;
      }
    }
  }

  public static Grammar read(String text) {
    return guess(Source.of("grammar", text), false, Optional.empty());
  }

  /** The text of one of {@link #BUILT_IN}. */
  public static Source builtIn(String language) {
    String name = language.toLowerCase(Locale.ROOT);
    if (!BUILT_IN.contains(name)) {
      throw Rejected.usage(
          "there is no built-in grammar called " + Words.quote(language),
          NearMiss.hint(
              name,
              BUILT_IN,
              "choose "
                  + Words.list(BUILT_IN, "or")
                  + ", or start your own rules on the next line"));
    }
    // One parser reads all three levels of the later Slang.
    String file = name.replaceFirst("slang[23]", "slang4") + ".grammar";
    return Source.of(file, Resources.text(GrammarReader.class, file));
  }
}
