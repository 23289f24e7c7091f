package stagebook.kernel.marking;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stagebook.compiler.grammar.Grammar;
import stagebook.compiler.grammar.parse.EarleyParser;
import stagebook.compiler.grammar.parse.LrParser;
import stagebook.compiler.grammar.parse.ParseFailure;
import stagebook.compiler.grammar.parse.ParseForest;
import stagebook.compiler.grammar.parse.ParseTree;
import stagebook.compiler.grammar.parse.Sentence;
import stagebook.compiler.grammar.table.GrammarTables;
import stagebook.compiler.grammar.table.LrTable;
import stagebook.compiler.grammar.table.ParserKind;
import stagebook.kernel.marking.Property.Finding;

/**
 * {@code %assert groups}: the bracketed parts of a sentence are phrases of its tree. That tests
 * precedence and associativity, whatever a student has called the nonterminals.
 */
final class Grouping {
  /** The words from {@code start} up to, but without, {@code end}. */
  private record Phrase(int start, int end) {}

  private Grouping() {}

  static Finding test(Claim claim, GrammarTables tables) {
    claim.refuseComment();
    Grammar grammar = tables.grammar();
    String typed = String.join(" ", claim.someWords());
    String brackets = grammar.symbol("[").isPresent() && typed.contains("{") ? "{}" : "[]";
    List<Sentence.Word> words = new ArrayList<>();
    List<Phrase> wanted = new ArrayList<>();
    Deque<Integer> open = new ArrayDeque<>();
    for (String piece : typed.splitWithDelimiters(brackets.equals("[]") ? "[\\[\\]]" : "[{}]", 0)) {
      if (piece.equals(brackets.substring(0, 1))) {
        open.push(words.size());
      } else if (!piece.equals(brackets.substring(1))) {
        words.addAll(Sentence.read(grammar, piece).words());
      } else if (open.isEmpty()) {
        throw claim.misuse();
      } else {
        wanted.add(new Phrase(open.pop(), words.size()));
      }
    }
    if (!open.isEmpty() || wanted.isEmpty()) {
      throw claim.misuse();
    }
    Set<Phrase> phrases = new HashSet<>();
    collect(tree(new Sentence(grammar, words), tables, claim.check().title()), 0, phrases);
    for (Phrase phrase : wanted) {
      if (!phrases.contains(phrase)) {
        String marked =
            Stream.of(
                    spell(words, 0, phrase.start),
                    brackets.charAt(0)
                        + spell(words, phrase.start, phrase.end)
                        + brackets.charAt(1),
                    spell(words, phrase.end, words.size()))
                .collect(Collectors.joining(" "))
                .strip();
        return new Finding(false, "does not group " + marked);
      }
    }
    return new Finding(true, "groups " + typed);
  }

  /** The sentence's only tree, or else the one that precedence chooses. */
  private static ParseTree tree(Sentence sentence, GrammarTables tables, String title) {
    ParseForest forest =
        switch (EarleyParser.parse(sentence)) {
          case EarleyParser.Parsed(ParseForest found) -> found;
          case EarleyParser.Failed(ParseFailure failure) ->
              throw Failure.of(
                  title + " rejects " + sentence, "", List.of(failure.explain(sentence)));
        };
    if (!forest.isAmbiguous()) {
      return forest.trees(1).getFirst();
    }
    LrTable table = tables.lr(ParserKind.LALR1);
    if (table.shiftReduce() + table.reduceReduce() > 0) {
      throw Failure.of(title + " gives " + sentence + " more than one tree", "%parse shows them");
    }
    return LrParser.run(table, sentence)
        .tree()
        .orElseThrow(
            () ->
                Failure.of(
                    "the precedence of " + title + " rules out " + sentence,
                    "look at its %nonassoc lines"));
  }

  /** Notes the phrases of a tree that starts at a word, and returns where it ends. */
  private static int collect(ParseTree tree, int start, Set<Phrase> phrases) {
    int end = start;
    switch (tree) {
      case ParseTree.Leaf leaf -> end++;
      case ParseTree.Branch branch -> {
        for (ParseTree child : branch.children()) {
          end = collect(child, end, phrases);
        }
      }
    }
    phrases.add(new Phrase(start, end));
    return end;
  }

  private static String spell(List<Sentence.Word> words, int from, int to) {
    return words.subList(from, to).stream()
        .map(Sentence.Word::text)
        .collect(Collectors.joining(" "));
  }
}
