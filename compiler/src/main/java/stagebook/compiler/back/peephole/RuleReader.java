package stagebook.compiler.back.peephole;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stagebook.compiler.back.template.Formula;
import stagebook.compiler.back.template.Template;
import stagebook.compiler.back.template.TemplateParser;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;
import stagebook.vm.code.OperandKind;
import stagebook.vm.run.Machine;

/**
 * Reads peephole rules.
 *
 * <pre>rule ::= [ "[" name "]" ] code "=>" code [ "if" formula ]</pre>
 */
final class RuleReader extends TemplateParser<PeepholeRule> {
  /** The most instructions and labels on one side of a rule. */
  private static final int MAX_ITEMS = 50;

  private static final String FORM =
      "a rule is written BEFORE => AFTER, and an indented line continues the one above";

  /** What a variable of a rule stands for. */
  private enum Sort {
    NUMBER("a number"),
    VARIABLE("a variable's name"),
    LABEL("a label"),
    INSTRUCTION("an instruction");

    final String description;

    Sort(String description) {
      this.description = description;
    }

    static Sort of(OperandKind kind) {
      return kind.isTarget() ? LABEL : kind == OperandKind.VARIABLE ? VARIABLE : NUMBER;
    }
  }

  private final Map<String, Sort> sorts = new LinkedHashMap<>();

  RuleReader(Machine machine, Source source) {
    super(machine, source);
  }

  @Override
  protected boolean isHole(String word) {
    return word.matches("[A-Z][0-9]*");
  }

  @Override
  protected List<String> holes() {
    return List.of();
  }

  @Override
  protected PeepholeRule entry(int number) {
    Span start = peek().span();
    String title =
        peek().text().startsWith("[") ? advance().text().replaceAll("^.|.$", "").strip() : "";
    List<Template> from = side(true);
    if (from.stream().allMatch(Template.Label.class::isInstance)) {
      throw expected("an instruction to replace", FORM);
    }
    expect("=>", "after the instructions to replace", FORM);
    List<Template> to = withEndLabel(from, side(false));
    Optional<Formula> guard =
        accept("if") || accept("when") ? Optional.of(formula()) : Optional.empty();
    sorts.clear();
    bind(from);
    check(to, from);
    guard.ifPresent(this::checkNumbers);
    return new PeepholeRule(
        title.isEmpty() ? "rule " + number : title, from, to, guard, start.to(last().span()));
  }

  private List<Template> side(boolean left) {
    List<Template> side = code();
    if (side.size() > MAX_ITEMS) {
      throw Rejected.limit(
          side.get(MAX_ITEMS).span(),
          "this side of the rule has more than " + MAX_ITEMS + " instructions and labels",
          "this limit is fixed; split the rule");
    }
    for (int at = 1; at < side.size(); at++) {
      if (side.get(at - 1) instanceof Template.Label
          && side.get(at) instanceof Template.Label
          && left) {
        throw Rejected.at(
            side.get(at).span(),
            "one label is enough here",
            "a label in a rule stands for all the labels of its instruction");
      }
    }
    return Distances.toLabels(side, left ? "@" : "@@");
  }

  /** The instruction after the window keeps its label, whether or not the right side says so. */
  private static List<Template> withEndLabel(List<Template> from, List<Template> to) {
    if (!(from.getLast() instanceof Template.Label end)) {
      return to;
    }
    List<Template> whole = new ArrayList<>();
    Optional<Template> early = Optional.empty();
    for (Template item : to) {
      if (item instanceof Template.Label label && label.name().equals(end.name())) {
        early = Optional.of(label);
      } else if (early.isPresent() && !(item instanceof Template.Label)) {
        throw Rejected.at(
            early.get().span(),
            "this label belongs to the instruction after the window, so it must stay at the end",
            "to move it, show that instruction too: " + end.name() + ": I");
      } else {
        whole.add(item);
      }
    }
    whole.add(end);
    return List.copyOf(whole);
  }

  private void bind(List<Template> from) {
    for (Template item : from) {
      switch (item) {
        case Template.Label(String name, Span span) -> declare(name, Sort.LABEL, span);
        case Template.Hole(String name, Span span) -> declare(name, Sort.INSTRUCTION, span);
        case Template.Exact exact -> {
          for (int at = 0; at < exact.operands().size(); at++) {
            Formula operand = exact.operands().get(at);
            if (operand instanceof Formula.Name(String name, Span span)) {
              declare(name, Sort.of(exact.op().kind(at)), span);
            } else if (!(operand instanceof Formula.Literal)) {
              throw Rejected.at(
                  operand.span(),
                  "the left side cannot match a formula",
                  "match a name, and test it at the end of the rule: ... if n == a + b");
            }
          }
        }
      }
    }
  }

  private void check(List<Template> to, List<Template> from) {
    for (Template item : to) {
      if (item instanceof Template.Label(String name, Span span)) {
        if (sorts.containsKey(name) && !defines(from, name)) {
          throw Rejected.at(
              span,
              Words.quote(name) + " already names something else",
              "give this label another name");
        }
        declare(name, Sort.LABEL, span);
      }
    }
    for (Template item : to) {
      if (item instanceof Template.Hole(String name, Span span)) {
        use(name, Sort.INSTRUCTION, span);
      } else if (item instanceof Template.Exact exact) {
        for (int at = 0; at < exact.operands().size(); at++) {
          if (exact.operands().get(at) instanceof Formula.Name(String name, Span span)) {
            use(name, Sort.of(exact.op().kind(at)), span);
            if (exact.op().kind(at).isTarget() && !defines(to, name)) {
              checkOuterJump(exact, name, from);
            }
          } else {
            checkNumbers(exact.operands().get(at));
          }
        }
      }
    }
  }

  /** A jump on the right side whose label is not there must go where one on the left side went. */
  private void checkOuterJump(Template.Exact jump, String label, List<Template> from) {
    if (from.getFirst() instanceof Template.Label first && first.name().equals(label)) {
      checkDirection(jump, true);
      return;
    }
    if (defines(from, label)) {
      throw Rejected.at(
          jump.span(),
          "the right side jumps to " + Words.quote(label) + ", but has no such label",
          "write " + Words.quote(label + ":") + " where it now belongs");
    }
    for (Template item : from) {
      if (item instanceof Template.Exact old
          && old.op().targetOperand() >= 0
          && old.operands().get(old.op().targetOperand()) instanceof Formula.Name target
          && target.name().equals(label)) {
        checkDirection(jump, old.op().kind(old.op().targetOperand()) == OperandKind.BACK_OFFSET);
      }
    }
  }

  private static boolean defines(List<Template> side, String name) {
    return side.stream()
        .anyMatch(item -> item instanceof Template.Label label && label.name().equals(name));
  }

  private void checkNumbers(Formula formula) {
    formula.forEachLeaf(
        leaf -> {
          if (leaf instanceof Formula.Name(String name, Span span)) {
            use(name, Sort.NUMBER, span);
          } else if (leaf instanceof Formula.Size) {
            throw Rejected.at(
                leaf.span(), "size(...) is for translation schemes", "in a rule, jump to a label");
          }
        });
  }

  private void use(String name, Sort sort, Span span) {
    if (!sorts.containsKey(name)) {
      throw Rejected.at(
          span,
          "the left side has no " + Words.quote(name),
          NearMiss.hint(
              name, sorts.keySet(), "a name stands for what it matched on the left side"));
    }
    declare(name, sort, span);
  }

  private void declare(String name, Sort sort, Span span) {
    Sort known = sorts.computeIfAbsent(name, unused -> sort);
    if (known != sort) {
      throw Rejected.at(
          span,
          Words.quote(name)
              + " stands for "
              + known.description
              + ", but here it must be "
              + sort.description,
          "use each name for one kind of thing");
    }
  }
}
