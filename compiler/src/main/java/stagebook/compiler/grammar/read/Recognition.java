package stagebook.compiler.grammar.read;

import java.util.List;
import java.util.regex.Pattern;
import stagebook.vm.base.Source;

/** Tells a grammar's notation from its file's name and from its text. */
final class Recognition {
  private static final Pattern BISON_SIGNS =
      Pattern.compile("^[ \t]*+(%define|%union|%code|#include)\\b", Pattern.MULTILINE);
  private static final Pattern OCAML_SIGNS =
      Pattern.compile(
          "\\(\\* |\\bopen [A-Z]|%type *<[A-Z]\\w*\\.|%start *<|%token *<(int|string)>");

  private Recognition() {}

  /** The notations to try, likeliest first. A cell's {@code extension} is empty. */
  static List<GrammarNotation> candidates(Source source, String extension) {
    List<GrammarNotation> tools = ToolSigns.candidates(source, extension);
    if (!tools.isEmpty()) {
      return tools;
    }
    for (GrammarNotation notation : GrammarNotation.ALL) {
      if (notation.compareTo(GrammarNotation.YACC) >= 0
          && notation.extensions().contains(extension)) {
        return List.of(notation);
      }
    }
    String code = source.code();
    if (code.lines().anyMatch(line -> line.strip().matches("%%(\\s.*)?|%\\{.*"))) {
      return yaccDialects(code);
    }
    return List.of(PrintedRecognition.of(source, extension.equals("ebnf")));
  }

  /** Both read {@code a: | b}, but only yacc sees an empty alternative. Its rules end in ';'. */
  private static List<GrammarNotation> yaccDialects(String code) {
    boolean ocaml =
        !BISON_SIGNS.matcher(code).find()
            && (!code.contains(";") || OCAML_SIGNS.matcher(code).find());
    List<GrammarNotation> both = List.of(GrammarNotation.YACC, GrammarNotation.OCAMLYACC);
    return ocaml ? both.reversed() : both;
  }
}
