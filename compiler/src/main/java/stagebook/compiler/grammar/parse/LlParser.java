package stagebook.compiler.grammar.parse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import stagebook.compiler.grammar.Grammar;
import stagebook.compiler.grammar.Production;
import stagebook.compiler.grammar.Symbol;
import stagebook.compiler.grammar.table.Ll1Table;

/** A predictive parser. Its stack holds what it still expects to see. */
public final class LlParser {
  private record Expansion(Symbol nonterminal, int position) {}

  private final Ll1Table table;
  private final Sentence sentence;
  private final List<ParserRun.Move> moves = new ArrayList<>();
  private final Set<Expansion> underWay = new HashSet<>();
  private Pile<String> stack;
  private int position;
  private Optional<ParseFailure> failure = Optional.empty();

  private LlParser(Ll1Table table, Sentence sentence) {
    this.table = table;
    this.sentence = sentence;
    stack = Pile.<String>empty().push(Symbol.END).push(table.grammar().start().name());
  }

  public static ParserRun run(Ll1Table table, Sentence sentence) {
    LlParser parser = new LlParser(table, sentence);
    Grammar grammar = table.grammar();
    Optional<ParseTree> tree =
        parser.parse(grammar.start()).filter(whole -> parser.parse(grammar.end()).isPresent());
    return new ParserRun(parser.moves, tree, parser.failure);
  }

  /** Deals with the symbol on top of the stack, and all that it expands to. */
  private Optional<ParseTree> parse(Symbol symbol) {
    return symbol.terminal() ? match(symbol) : expand(symbol);
  }

  private Optional<ParseTree> match(Symbol terminal) {
    if (!sentence.terminalAt(position).equals(Optional.of(terminal))) {
      return fail(List.of(terminal));
    }
    boolean atEnd = position == sentence.size();
    note(atEnd ? "accept" : "match " + terminal);
    stack = stack.pop();
    return Optional.of(
        new ParseTree.Leaf(terminal, atEnd ? Symbol.END : sentence.words().get(position++).text()));
  }

  private Optional<ParseTree> expand(Symbol nonterminal) {
    List<Production> rules =
        sentence.terminalAt(position).map(next -> table.rules(nonterminal, next)).orElse(List.of());
    if (rules.isEmpty()) {
      return fail(table.expected(nonterminal));
    }
    Expansion expansion = new Expansion(nonterminal, position);
    if (!underWay.add(expansion)) {
      note("stop: " + nonterminal + " again, with no input read");
      return Optional.empty();
    }
    Production rule = rules.getFirst();
    ParserRun.record(
        moves,
        new ParserRun.Move(stack, position, "expand " + rule, rules.size() > 1, Optional.of(rule)));
    stack = stack.pop();
    rule.body().reversed().forEach(symbol -> stack = stack.push(symbol.name()));
    List<ParseTree> children = new ArrayList<>();
    for (Symbol symbol : rule.body()) {
      Optional<ParseTree> child = parse(symbol);
      if (child.isEmpty()) {
        return child;
      }
      children.add(child.get());
    }
    underWay.remove(expansion);
    return Optional.of(new ParseTree.Branch(rule, children));
  }

  private Optional<ParseTree> fail(List<Symbol> expected) {
    note("error");
    failure = Optional.of(new ParseFailure(position, expected));
    return Optional.empty();
  }

  private void note(String action) {
    ParserRun.record(moves, new ParserRun.Move(stack, position, action, false, Optional.empty()));
  }
}
