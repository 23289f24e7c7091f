package stagebook.compiler.parts.schemes;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import stagebook.compiler.back.template.Arithmetic;
import stagebook.compiler.back.template.Formula;
import stagebook.compiler.back.template.Template;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;
import stagebook.vm.code.Assembly;
import stagebook.vm.code.Emitter;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Operand;
import stagebook.vm.code.OperandKind;

/** Translates the nodes of one program by filling in their schemes. */
final class Expander implements Translator {
  /** A scheme that repeats a child doubles the code at each level of nesting. */
  private static final int MAX_EXPANSIONS = 1_000_000;

  private final SchemeSet schemes;
  private final Arithmetic arithmetic;

  /** Numeric operands by instruction. A distance is known only once the code that it skips is. */
  private final Map<Integer, Operand> numbers = new HashMap<>();

  private int expansions;

  Expander(SchemeSet schemes) {
    this.schemes = schemes;
    this.arithmetic = Arithmetic.of(schemes.machine());
  }

  @Override
  public boolean translate(Supplier<Construct> described, Emitter out) {
    Job.checkpoint();
    Construct node = described.get();
    if (Math.max(++expansions, out.here()) > MAX_EXPANSIONS) {
      throw Rejected.limit(
          node.span(),
          "the schemes make more than "
              + Words.number(MAX_EXPANSIONS)
              + " instructions or nodes of this program",
          "this limit is fixed; look for a scheme that repeats a child");
    }
    Optional<Scheme> scheme = schemes.find(node.kind(), node.variant());
    if (scheme.isEmpty() && schemes.only()) {
      throw Rejected.at(
          node.span(),
          "there is no scheme for " + (node.kind() + " " + node.variant()).strip(),
          "write one, or leave out --only");
    }
    scheme.ifPresent(found -> new Expansion(found, node, out).emit());
    return scheme.isPresent();
  }

  /** The generated code, with the numbers that the schemes worked out. */
  Assembly withNumbers(Assembly assembly) {
    List<Instruction> code = new ArrayList<>(assembly.instructions());
    numbers.forEach(
        (index, number) -> code.set(index, code.get(index).withOperands(List.of(number))));
    return assembly.withInstructions(code);
  }

  /** One use of a scheme. It has labels and scratch variables of its own. */
  private final class Expansion {
    private final Scheme scheme;
    private final Construct node;
    private final Emitter out;
    private final int number = expansions;
    private final Map<String, String> labels = new HashMap<>();
    private final Map<String, Integer> sizes = new HashMap<>();
    private final Map<Integer, Template.Exact> unfinished = new LinkedHashMap<>();

    Expansion(Scheme scheme, Construct node, Emitter out) {
      this.scheme = scheme;
      this.node = node;
      this.out = out;
    }

    void emit() {
      for (Template item : scheme.code()) {
        switch (item) {
          case Template.Label label -> out.label(label(label.name()));
          case Template.Exact exact -> instruction(exact);
          case Template.Hole hole -> {
            int start = out.here();
            ((Construct.Child) part(hole.name())).translation().run();
            sizes.put(hole.name(), out.here() - start);
          }
        }
      }
      unfinished.forEach((index, exact) -> numbers.put(index, number(exact)));
    }

    /** No instruction of these machines has more than one operand. */
    private void instruction(Template.Exact exact) {
      String comment = "your " + (node.kind() + " " + scheme.variant()).strip();
      if (exact.operands().isEmpty()) {
        out.emit(node.span(), comment, exact.op());
        return;
      }
      OperandKind kind = exact.op().kind(0);
      if (exact.operands().getFirst() instanceof Formula.Name name
          && (kind.isTarget() || kind == OperandKind.VARIABLE)) {
        out.emit(
            node.span(),
            comment,
            exact.op(),
            kind.isTarget() ? Operand.of(label(name.name())) : leaf(name.name()));
      } else {
        unfinished.put(out.emit(node.span(), comment, exact.op(), Operand.of(0)), exact);
      }
    }

    private Operand number(Template.Exact exact) {
      return arithmetic
          .evaluate(exact.operands().getFirst(), this::value)
          .filter(value -> Arithmetic.fits(value, exact.op().kind(0)))
          .map(Operand.Num::new)
          .orElseThrow(
              () ->
                  Rejected.at(
                      node.span(),
                      Words.quote(exact.span().text())
                          + " has no operand that fits, for this "
                          + node.kind(),
                      "look for a division by zero, or a number out of range"));
    }

    private BigInteger value(Formula formula) {
      return formula instanceof Formula.Size size
          ? BigInteger.valueOf(sizes.getOrDefault(size.child(), 0))
          : ((Operand.Num) leaf(((Formula.Name) formula).name())).value();
    }

    private String label(String name) {
      return labels.computeIfAbsent(name, unused -> name + "." + number);
    }

    private Operand leaf(String name) {
      return scheme.names().contains(name)
          ? ((Construct.Leaf) part(name)).operand()
          : Operand.of(name + "." + number);
    }

    private Construct.Part part(String name) {
      return node.parts().get(scheme.names().indexOf(name));
    }
  }
}
