package stagebook.compiler.syntax;

import java.util.ArrayList;
import java.util.List;
import stagebook.compiler.shape.Tree;
import stagebook.vm.base.Span;

/** Records which rules a parser went through, when somebody wants to see the parse tree. */
final class ParseTreeBuilder {
  private record Open(String rule, List<Tree.Node> children) {}

  private final List<Open> open = new ArrayList<>(List.of(new Open("", new ArrayList<>())));

  int height() {
    return open.size();
  }

  void open(String rule) {
    open.add(new Open(rule, new ArrayList<>()));
  }

  /** Opens a rule whose first child is the node that was finished last. */
  void openAround(String rule) {
    Tree.Node first = open.getLast().children().removeLast();
    open(rule);
    open.getLast().children().add(first);
  }

  void rename(String rule) {
    open.add(new Open(rule, open.removeLast().children()));
  }

  void add(Token token) {
    open.getLast().children().add(Tree.Node.terminal(token.text(), token.span()));
  }

  /** Closes rules until {@code height} are open. An empty one stands at {@code here}. */
  void closeTo(int height, Span here) {
    while (open.size() > height) {
      Open rule = open.removeLast();
      List<Tree.Node> children =
          rule.children().isEmpty()
              ? List.of(Tree.Node.terminal("ε", here))
              : List.copyOf(rule.children());
      Span span = children.getFirst().span().to(children.getLast().span());
      open.getLast().children().add(Tree.Node.of(rule.rule(), "", span, children));
    }
  }

  Tree.Node root() {
    return open.getFirst().children().getFirst();
  }
}
