package stagebook.compiler.grammar;

import static stagebook.compiler.grammar.read.GrammarNotation.BLACKBOARD;
import static stagebook.compiler.grammar.read.GrammarNotation.BNF;
import static stagebook.compiler.grammar.read.GrammarNotation.GRAMMOPHONE;
import static stagebook.compiler.grammar.read.GrammarNotation.INDENTED;
import static stagebook.compiler.grammar.read.GrammarNotation.ISO;
import static stagebook.compiler.grammar.read.GrammarNotation.MIXED;
import static stagebook.compiler.grammar.read.GrammarNotation.W3C;
import static stagebook.compiler.grammar.read.GrammarNotation.WIRTH;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stagebook.compiler.grammar.read.GrammarNotation;
import stagebook.compiler.grammar.read.pieces.Lowering;
import stagebook.compiler.grammar.read.pieces.Piece;
import stagebook.compiler.grammar.read.pieces.Piece.Choice;
import stagebook.compiler.grammar.read.pieces.Piece.Option;
import stagebook.compiler.grammar.read.pieces.Piece.Repetition;
import stagebook.compiler.grammar.read.pieces.Piece.Rule;
import stagebook.compiler.grammar.read.pieces.Piece.Sequence;
import stagebook.compiler.grammar.read.pieces.Piece.Word;
import stagebook.vm.base.Span;

/** A random grammar, and its text in a notation, with a random choice of that notation's habits. */
final class RandomPrinting {
  private static final List<String> BARE = List.of("if", "x", "NUM", "-", "=", ",", "||", "<=");
  private static final List<String> QUOTED =
      List.of("if", "x", "+", "*", ",", ";", ".", "|", "(", ")", "[", "}", "//", "#", "'", "::=");
  private static final Span NONE = Span.NONE;

  private final GrammarNotation notation;
  private final Random random;
  private final List<String> terminals;
  private final List<String> heads;
  private final List<Rule> rules = new ArrayList<>();
  private final boolean plain;
  private final boolean postfix;

  RandomPrinting(GrammarNotation notation, Random random) {
    this(
        notation,
        random,
        List.of(BNF, BLACKBOARD, MIXED, INDENTED).contains(notation) ? BARE : QUOTED);
  }

  RandomPrinting(GrammarNotation notation, Random random, List<String> terminals) {
    this.notation = notation;
    this.random = random;
    this.terminals = terminals;
    plain = List.of(BNF, BLACKBOARD, GRAMMOPHONE).contains(notation);
    postfix = notation == W3C || (notation == GrammarNotation.EBNF && random.nextBoolean());
    boolean angles = notation == MIXED || (notation == BNF && random.nextBoolean());
    heads =
        angles
            ? List.of("<unit>", "<left part>", "<item-2>")
            : List.of("unit", notation == INDENTED ? "left-part" : "left_part", "Item2");
    heads.forEach(head -> rules.add(new Rule(Mention.bare(head, NONE), choice(1, 0))));
    // Every real grammar has a rule that gives its notation away.
    Piece list = sequence(terminal(","), name(heads.get(1)));
    Piece tail = plain || notation == INDENTED ? list : new Repetition(list, false, NONE);
    List<Sequence> telltale = List.of(sequence(name(heads.get(1)), tail), sequence(terminal("+")));
    rules.add(new Rule(Mention.bare(angles ? "<last>" : "last", NONE), new Choice(telltale, NONE)));
  }

  Grammar grammar() {
    GrammarBuilder builder = new GrammarBuilder();
    Lowering.lower(rules, builder);
    return builder.build(NONE);
  }

  private Choice choice(int fewest, int depth) {
    return new Choice(
        IntStream.range(0, fewest + random.nextInt(2)).mapToObj(any -> alternative(depth)).toList(),
        NONE);
  }

  private Sequence alternative(int depth) {
    int fewest = depth == 0 && notation != INDENTED ? 0 : 1;
    return new Sequence(
        IntStream.range(0, random.nextInt(fewest, 4)).mapToObj(any -> piece(depth)).toList(), NONE);
  }

  private Piece piece(int depth) {
    int kind = random.nextInt(plain || depth > 1 ? 4 : 7);
    if (kind < 4) {
      return kind < 2 ? name(pick(heads)) : terminal(pick(terminals));
    }
    if (notation == INDENTED) {
      return new Option(name(pick(heads)), NONE);
    }
    // Without quotes, only a bar makes it sure that brackets are EBNF.
    Choice inner = choice(kind == 4 || notation == MIXED ? 2 : 1, depth + 1);
    return switch (kind) {
      case 4 -> inner;
      case 5 -> new Option(inner, NONE);
      default -> new Repetition(inner, postfix && random.nextBoolean(), NONE);
    };
  }

  private static Sequence sequence(Piece... pieces) {
    return new Sequence(List.of(pieces), NONE);
  }

  private static Word name(String name) {
    return new Word(Mention.bare(name, NONE));
  }

  private static Word terminal(String name) {
    return new Word(new Mention(name, true, NONE));
  }

  String text() {
    String arrow =
        switch (notation) {
          case BNF, MIXED -> pick(List.of("::=", "->", "→", ":==", "-->", "=>", "⟶", "::=="));
          case GRAMMOPHONE -> pick(List.of("->", ":"));
          case WIRTH, ISO -> "=";
          case INDENTED -> ":";
          case EBNF -> pick(List.of("::=", ":", "=", "→"));
          default -> "::=";
        };
    String number =
        switch (notation) {
          case BNF -> pick(List.of("", "", "%d. ", "(%d) ", "%d) ", "R%d: ", "%d  "));
          case W3C -> pick(List.of("", "[%d] "));
          default -> "";
        };
    StringBuilder text = new StringBuilder();
    for (Rule rule : rules) {
      text.append(number.formatted(rules.indexOf(rule) + 1))
          .append(spelt(rule.head().name()))
          .append(notation == INDENTED ? ":" : " " + arrow + " ")
          .append(body(rule.body()))
          .append(closer(arrow))
          .append(between());
    }
    return text.toString();
  }

  private String body(Choice body) {
    if (notation == INDENTED) {
      return body.alternatives().stream()
          .map(each -> "\n    " + print(each))
          .collect(Collectors.joining());
    }
    List<String> bars =
        notation == BLACKBOARD ? List.of(" | ", "\n  | ") : List.of(" | ", "\n    | ", " |\n    ");
    return body.alternatives().stream().map(this::print).collect(Collectors.joining(pick(bars)));
  }

  private String closer(String arrow) {
    return switch (notation) {
      case GRAMMOPHONE -> pick(List.of("", " ", "\n")) + (arrow.equals(":") ? ";" : ".");
      case WIRTH -> pick(List.of(".", " ."));
      case ISO -> pick(List.of(";", " ;", "\n  ;"));
      default -> "";
    };
  }

  private String between() {
    return pick(
        switch (notation) {
          case BLACKBOARD -> List.of("\n", "\n\n# Some words.\n");
          case GRAMMOPHONE -> List.of("\n", " ", " # some words\n");
          case INDENTED -> List.of("\n", "\n\n", "\n\nA.1 Some words\n\n");
          case WIRTH, ISO -> List.of("\n", "\n\n", " (* some words *)\n", "\n(* some\n words *)\n");
          default ->
              List.of(
                  "\n",
                  "\n\n",
                  " // some words\n",
                  "  # some words\n",
                  " /* some words */\n",
                  "\n-- Some words\n",
                  "\n\nSome words\n\n");
        });
  }

  private String print(Piece piece) {
    return switch (piece) {
      case Word(Mention word) -> word.quoted() ? quoted(word.name()) : spelt(word.name());
      case Sequence sequence when sequence.pieces().isEmpty() ->
          pick(notation == BNF ? List.of("ε", "λ", "<empty>", "\"\"", "EPSILON") : List.of("ε"));
      case Sequence sequence ->
          sequence.pieces().stream()
              .map(this::print)
              .collect(Collectors.joining(notation == ISO ? ", " : " "));
      case Choice choice -> bracketed("(", choice, ")");
      case Option option when notation == INDENTED ->
          print(option.inner()) + pick(List.of("opt", "_opt"));
      case Option option ->
          postfix ? bracketed("(", option.inner(), ")?") : bracketed("[", option.inner(), "]");
      case Repetition list ->
          postfix
              ? bracketed("(", list.inner(), list.atLeastOnce() ? ")+" : ")*")
              : bracketed("{", list.inner(), "}");
    };
  }

  private String bracketed(String opener, Piece inner, String closer) {
    String space = terminals.equals(BARE) || random.nextBoolean() ? " " : "";
    String inside =
        inner instanceof Choice choice
            ? choice.alternatives().stream()
                .map(this::print)
                .collect(Collectors.joining(space + "|" + space))
            : print(inner);
    return opener + space + inside + space + closer;
  }

  private String spelt(String name) {
    return notation == ISO ? name.replace('_', ' ') : name;
  }

  private String quoted(String name) {
    if (terminals.equals(BARE)) {
      return name;
    }
    return name.equals("'") || random.nextBoolean() ? '"' + name + '"' : "'" + name + "'";
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
