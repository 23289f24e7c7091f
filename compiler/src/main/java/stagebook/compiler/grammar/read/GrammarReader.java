package stagebook.compiler.grammar.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import stagebook.compiler.grammar.Grammar;
import stagebook.compiler.grammar.GrammarBuilder;
import stagebook.compiler.grammar.read.text.WordCutter.Style;
import stagebook.compiler.grammar.read.tools.AbnfParser;
import stagebook.compiler.grammar.read.tools.AntlrGrammar;
import stagebook.compiler.grammar.read.tools.YaccDialect;
import stagebook.compiler.grammar.read.tools.YaccGrammar;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Resources;
import stagebook.vm.base.Source;
import stagebook.vm.base.Words;

/** Reads a grammar in any of the notations. A fault is thrown with its line and column. */
public final class GrammarReader {
  /** The languages whose own grammars ship with Stagebook. */
  public static final List<String> BUILT_IN =
      List.of("slang", "slang2", "slang3", "slang4", "microc", "uc", "minila");

  private GrammarReader() {}

  /** Reads a grammar, with {@code start} in place of its own start symbol if that is given. */
  public static Grammar read(Source source, GrammarNotation notation, Optional<String> start) {
    GrammarBuilder builder = new GrammarBuilder();
    builder.notation(notation);
    switch (notation) {
      case BNF -> new PrintedReader(source, builder).bnf();
      case BLACKBOARD -> new PrintedReader(source, builder).blackboard();
      case MIXED -> new PrintedReader(source, builder).mixed();
      case EBNF -> new PrintedReader(source, builder).ebnf(Style.EBNF, false);
      case WIRTH -> new PrintedReader(source, builder).ebnf(Style.EBNF, true);
      case ISO -> new PrintedReader(source, builder).ebnf(Style.ISO, true);
      case W3C -> new PrintedReader(source, builder).ebnf(Style.W3C, false);
      case INDENTED -> new PrintedReader(source, builder).indented();
      case GRAMMOPHONE -> new PrintedReader(source, builder).grammophone();

      case YACC -> YaccGrammar.read(source, YaccDialect.YACC, start, builder);
      case OCAMLYACC -> YaccGrammar.read(source, YaccDialect.OCAMLYACC, start, builder);
      case FSYACC -> YaccGrammar.read(source, YaccDialect.FSYACC, start, builder);
      case CUP -> YaccGrammar.readCup(source, builder);
      case ANTLR -> AntlrGrammar.read(source, start, builder);
      case ABNF -> AbnfParser.read(source, start, builder);
    }
    start.ifPresent(builder::startInstead);
    int end = source.text().stripTrailing().length();
    return builder.build(source.span(end, end));
  }

  /**
   * Reads a grammar in the notation that it seems to have. If no likely notation fits, the fault is
   * that of the likeliest.
   *
   * @param extension how its file's name ends; for a cell, nothing
   */
  public static Grammar recognise(Source source, String extension, Optional<String> start) {
    List<Rejected> faults = new ArrayList<>();
    for (GrammarNotation notation : Recognition.candidates(source, extension)) {
      try {
        return read(source, notation, start);
      } catch (Rejected fault) {
        fault.rethrowUnlessCompile();
        faults.add(fault);
      }
    }
    throw faults.getFirst();
  }

  public static Grammar read(String text) {
    return recognise(Source.of("grammar", text), "", Optional.empty());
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
