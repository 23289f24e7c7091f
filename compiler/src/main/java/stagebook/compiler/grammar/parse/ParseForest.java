package stagebook.compiler.grammar.parse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stagebook.compiler.grammar.Production;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/**
 * All the parse trees of a sentence, with their common parts shared. It can count them without
 * listing them. In a cyclic grammar it may itself have a cycle, and then holds infinitely many.
 */
public final class ParseForest {
  public static final int MAX_TREE_NODES = 3_000_000;

  /** A part of the forest that can be made in one or more ways. The first way never loops. */
  abstract static sealed class Part permits Phrase, Progress {
    private @Nullable BigInteger count;
    private boolean entered;
  }

  /** A nonterminal over a stretch of the input, with the finished rules that derive it. */
  static final class Phrase extends Part {
    final List<Progress> ways = new ArrayList<>(1);
  }

  /** An Earley item: the part of a rule before its dot, over the input from origin to end. */
  static final class Progress extends Part {
    final Production rule;
    final int dot;
    final int origin;
    final int end;
    final List<Link> ways = new ArrayList<>(0);

    Progress(Production rule, int dot, int origin, int end) {
      this.rule = rule;
      this.dot = dot;
      this.origin = origin;
      this.end = end;
    }
  }

  /**
   * The same item a symbol earlier, and the phrase that the dot moved over; none for a terminal.
   */
  record Link(Progress before, @Nullable Phrase over) {}

  private final Phrase root;
  private final Sentence sentence;
  private boolean cyclic;

  ParseForest(Phrase root, Sentence sentence) {
    this.root = root;
    this.sentence = sentence;
  }

  /** How many trees there are; empty if there are infinitely many. */
  public Optional<BigInteger> count() {
    BigInteger count = count(root);
    return cyclic ? Optional.empty() : Optional.of(count);
  }

  public boolean isAmbiguous() {
    return !count().equals(Optional.of(BigInteger.ONE));
  }

  private BigInteger count(@Nullable Part part) {
    if (part == null) {
      return BigInteger.ONE;
    }
    if (part.count != null) {
      return part.count;
    }
    cyclic |= part.entered;
    if (cyclic) {
      return BigInteger.ZERO;
    }
    Job.checkpoint();
    part.entered = true;
    BigInteger sum = BigInteger.ZERO;
    switch (part) {
      case Phrase phrase -> {
        for (Progress way : phrase.ways) {
          sum = sum.add(count(way));
        }
      }
      case Progress progress -> {
        sum = progress.dot == 0 ? BigInteger.ONE : sum;
        for (Link way : progress.ways) {
          sum = sum.add(count(way.before()).multiply(count(way.over())));
        }
      }
    }
    part.count = sum;
    return sum;
  }

  /**
   * Some of the trees. A tree is a list of choices, one for each fork met on the way down; after
   * the list ends, the first way is taken. Changing a choice past that end gives a new tree.
   */
  public List<ParseTree> trees(int most) {
    List<ParseTree> trees = new ArrayList<>();
    List<List<Integer>> plans = new ArrayList<>(List.of(List.of()));
    while (trees.size() < Math.min(most, plans.size())) {
      Walk walk = new Walk(plans.get(trees.size()));
      trees.add(walk.tree(root));
      for (int fork = walk.plan.size(); fork < walk.forks.size(); fork++) {
        for (int way = 1; way < walk.forks.get(fork) && plans.size() < most; way++) {
          List<Integer> plan = new ArrayList<>(walk.plan);
          plan.addAll(Collections.nCopies(fork - plan.size(), 0));
          plan.add(way);
          plans.add(plan);
        }
      }
    }
    return trees;
  }

  private final class Walk {
    final List<Integer> plan;

    /** How many ways there were at each fork so far. */
    final List<Integer> forks = new ArrayList<>();

    private int nodes;

    Walk(List<Integer> plan) {
      this.plan = plan;
    }

    ParseTree tree(Phrase phrase) {
      Job.checkpoint();
      if (++nodes > MAX_TREE_NODES) {
        throw Rejected.limit(
            Span.NONE,
            "the parse tree has more than " + Words.count(MAX_TREE_NODES, "node"),
            "try a shorter sentence");
      }
      Progress at = choose(phrase.ways);
      Production rule = at.rule;
      ParseTree[] children = new ParseTree[at.dot];
      while (at.dot > 0) {
        Link link = choose(at.ways);
        Phrase over = link.over();
        children[at.dot - 1] =
            over == null
                ? new ParseTree.Leaf(
                    rule.body().get(at.dot - 1), sentence.words().get(at.end - 1).text())
                : tree(over);
        at = link.before();
      }
      return new ParseTree.Branch(rule, List.of(children));
    }

    private <T> T choose(List<T> ways) {
      if (ways.size() == 1) {
        return ways.getFirst();
      }
      forks.add(ways.size());
      return ways.get(forks.size() <= plan.size() ? plan.get(forks.size() - 1) : 0);
    }
  }
}
