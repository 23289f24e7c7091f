package stagebook.kernel.excerpt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import stagebook.compiler.shape.Proof;
import stagebook.compiler.shape.Tree;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;

/** Finds what each part of a program has of a tree or a proof. */
final class TreeExcerpts {
  /** Stands for one or more subtrees of other parts. */
  private static final Tree.Node ELSEWHERE = Tree.Node.terminal("…", Span.NONE);

  private TreeExcerpts() {}

  /** For each part, its nodes and the least that joins them to one tree. */
  static Map<Integer, Tree.Node> of(Tree.Node root, Division division) {
    Map<Integer, Tree.Node> trees = pruned(root, Division.NOWHERE, division);
    trees.replaceAll((part, tree) -> withoutStalk(tree, part, division));
    return trees;
  }

  private static Map<Integer, Tree.Node> pruned(Tree.Node node, int above, Division division) {
    Job.checkpoint();
    int own = node.span().isNone() ? above : division.partAround(node.span());
    List<Map<Integer, Tree.Node>> below = new ArrayList<>();
    Set<Integer> parts = new HashSet<>();
    for (Tree.Node child : node.children()) {
      below.add(pruned(child, own, division));
      parts.addAll(below.getLast().keySet());
    }
    if (own != Division.NOWHERE) {
      parts.add(own);
    }
    Map<Integer, Tree.Node> trees = new HashMap<>();
    for (int part : parts) {
      Job.checkpoint();
      List<Tree.Node> children = new ArrayList<>();
      for (Map<Integer, Tree.Node> each : below) {
        if (each.containsKey(part) || children.isEmpty() || !isElsewhere(children.getLast())) {
          children.add(each.getOrDefault(part, ELSEWHERE));
        }
      }
      trees.put(part, node.withChildren(children));
    }
    return trees;
  }

  private static boolean isElsewhere(Tree.Node node) {
    return node.children().isEmpty() && node.equals(ELSEWHERE);
  }

  private static Tree.Node withoutStalk(Tree.Node root, int part, Division division) {
    List<Tree.Node> kept = root.children().stream().filter(each -> !isElsewhere(each)).toList();
    return kept.size() == 1 && division.partAround(root.span()) != part
        ? withoutStalk(kept.getFirst(), part, division)
        : root;
  }

  /** For each part, the largest proofs that lie in it. */
  static Map<Integer, List<Proof.Claim>> of(Proof proof, Division division) {
    Map<Integer, List<Proof.Claim>> claims = new HashMap<>();
    proof.claims().forEach(claim -> collect(claim.root(), Division.NOWHERE, division, claims));
    return claims;
  }

  private static void collect(
      Proof.Step step, int taken, Division division, Map<Integer, List<Proof.Claim>> claims) {
    Job.checkpoint();
    int part = step.rule().isEmpty() ? taken : division.partAround(step.span());
    if (part != taken && part != Division.NOWHERE) {
      claims
          .computeIfAbsent(part, first -> new ArrayList<>())
          .add(new Proof.Claim("Line " + step.span().line(), step));
    }
    int covered = part == Division.NOWHERE ? taken : part;
    step.premises().forEach(premise -> collect(premise, covered, division, claims));
  }
}
