package stagebook.kernel.magics.grammar;

import java.util.List;
import java.util.stream.Stream;
import stagebook.compiler.grammar.read.GrammarReader;
import stagebook.compiler.grammar.show.GrammarReport;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.program.Language;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Options;
import stagebook.kernel.workspace.Workspace;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;

/** {@code %%grammar}. */
public final class GrammarMagic implements Magic {
  @Override
  public Manual manual() {
    return new Manual(
        "grammar",
        Manual.Topic.GRAMMARS,
        Manual.Takes.NOTATION,
        "[LANGUAGE]",
        "a cell of grammar, or a language's own grammar",
        "It shows the numbered rules, the nonterminals that are unreachable, unproductive, cyclic or left-recursive, the shortest"
            + " sentences, and whether the grammar is LL(1), LR(0), SLR(1), LALR(1) and LR(1). Space separates symbols, and a symbol is a"
            + " nonterminal if it has a rule. %left, %right, %nonassoc, %prec and %start are as in yacc. BNF and EBNF may be written as books and standards print them, and a cell with a line %% is read as"
            + " a yacc or ocamlyacc file. The first line of the report names the notation. LANGUAGE is slang, slang4, microc, uc or minila.",
        Stream.concat(CurrentGrammar.OPTIONS.stream(), Stream.of(Options.FORMAT)).toList(),
        "%%grammar\nE ::= E + T | T\nT ::= T * F | F\nF ::= NUM | ( E )");
  }

  @Override
  public void prepare(Call call) {
    Source code = call.cell().takeCode();
    CurrentGrammar.adopt(call, () -> CurrentGrammar.read(source(call, code), "", call));
  }

  private Source source(Call call, Source code) {
    if (call.given().words().isEmpty()) {
      return code;
    }
    String name = call.given().words().getFirst();
    Source builtIn = GrammarReader.builtIn(Languages.find(name).map(Language::name).orElse(name));
    call.words(1, 1, manual());
    if (code.code().lines().anyMatch(line -> !line.isBlank() && !line.strip().startsWith("#"))) {
      throw Rejected.usage(
          "this cell has both a language's grammar and text of its own",
          "remove the one or the other; magics such as %first go above %%grammar");
    }
    return builtIn;
  }

  @Override
  public void apply(Call call) {
    if (!call.cell().viewed()) {
      call.show(GrammarReport.of(CurrentGrammar.tables(call.workspace())));
    }
  }

  @Override
  public List<String> suggestions(Workspace workspace, String typed) {
    return GrammarReader.BUILT_IN;
  }
}
