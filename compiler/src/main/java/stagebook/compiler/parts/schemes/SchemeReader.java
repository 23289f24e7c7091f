package stagebook.compiler.parts.schemes;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import stagebook.compiler.back.template.Formula;
import stagebook.compiler.back.template.Template;
import stagebook.compiler.back.template.TemplateParser;
import stagebook.compiler.syntax.Token;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;
import stagebook.vm.code.OperandKind;
import stagebook.vm.run.Machine;

/**
 * Reads translation schemes.
 *
 * <pre>scheme ::= KIND [ "(" [ VARIANT "," ] NAME { "," NAME } ")" ] "=>" code</pre>
 */
final class SchemeReader extends TemplateParser<Scheme> {
  private final List<NodeKind> kinds;
  private final Set<String> heads = new HashSet<>();

  /** The fields of the scheme that is being read. */
  private final Map<String, NodeKind.Sort> fields = new LinkedHashMap<>();

  SchemeReader(Machine machine, List<NodeKind> kinds, Source source) {
    super(machine, source);
    this.kinds = kinds;
  }

  @Override
  protected boolean isHole(String word) {
    return fields.containsKey(word)
        && (fields.get(word) == NodeKind.Sort.CHILD || machine.opcode(word).isEmpty());
  }

  @Override
  protected List<String> holes() {
    return fields.keySet().stream()
        .filter(name -> fields.get(name) == NodeKind.Sort.CHILD)
        .toList();
  }

  @Override
  protected Scheme entry(int number) {
    Span start = peek().span();
    NodeKind kind = kind();
    List<Token> arguments = arguments(kind);
    Span head = start.to(last().span());
    String variant = variant(kind, arguments, head);
    List<String> names = names(kind, variant, arguments, head);
    if (!heads.add(kind.head(variant))) {
      throw Rejected.at(
          head, "there is already a scheme for " + kind.head(variant), "keep one of them");
    }
    expect("=>", "after the kind of node", "write " + kind.head(variant) + " => CODE");
    List<Template> code = code();
    check(code);
    return new Scheme(kind, variant, names, code);
  }

  private NodeKind kind() {
    List<String> names = kinds.stream().map(NodeKind::name).toList();
    for (NodeKind kind : kinds) {
      if (kind.name().equals(peek().text())) {
        advance();
        return kind;
      }
    }
    throw expected(
        "a kind of node",
        machine.opcode(peek().text()).isPresent()
            ? "a line that continues a scheme must be indented"
            : NearMiss.hint(
                peek().text(),
                names,
                "the kinds are those that %ast shows: " + Words.list(names, "and")));
  }

  /** An operator may also stand before the bracket, as it does in the tree: {@code Op +(a, b)}. */
  private List<Token> arguments(NodeKind kind) {
    List<Token> arguments = new ArrayList<>();
    if (kind.variants().contains(spelling(peek()))) {
      arguments.add(advance());
    }
    Token opening = peek();
    if (accept("(") && !accept(")")) {
      do {
        if (at(",") || at(")") || at("=>") || at(END_OF_ENTRY)) {
          throw expected("a name", form(kind));
        }
        arguments.add(advance());
      } while (accept(","));
      if (!at(")") && !at("=>") && !at(END_OF_ENTRY)) {
        throw expected("',' or ')'", form(kind));
      }
      expectClosing(")", opening);
    }
    return arguments;
  }

  /** Takes the variant from the front of the arguments, if it is there. */
  private static String variant(NodeKind kind, List<Token> arguments, Span head) {
    if (!arguments.isEmpty() && kind.variants().contains(spelling(arguments.getFirst()))) {
      return spelling(arguments.removeFirst());
    }
    if (kind.hasOperators()) {
      throw Rejected.at(
          head,
          "each operator needs a scheme of its own",
          form(kind) + "; the operators are " + String.join(" ", kind.variants()));
    }
    return "";
  }

  /** Minila takes C's spellings of its comparisons too. */
  private static String spelling(Token token) {
    return token.is("==") ? "===" : token.is("!=") ? "=!=" : token.text();
  }

  private List<String> names(NodeKind kind, String variant, List<Token> arguments, Span head) {
    int wanted = !variant.isEmpty() && kind.isLeaf() ? 0 : kind.fields().size();
    if (arguments.size() != wanted) {
      throw Rejected.at(
          head,
          kind.name()
              + " has "
              + Words.count(wanted, "part")
              + " to name, but here it has "
              + arguments.size(),
          form(kind));
    }
    fields.clear();
    for (Token name : arguments) {
      NodeKind.Sort sort = kind.fields().get(fields.size()).sort();
      if (name.kind() != Token.Kind.NAME) {
        throw Rejected.at(name.span(), "expected a name, but found " + name.describe(), form(kind));
      }
      if (sort == NodeKind.Sort.CHILD && machine.opcode(name.text()).isPresent()) {
        throw Rejected.at(
            name.span(),
            Words.quote(name.text()) + " is an instruction",
            "give this child another name");
      }
      if (fields.put(name.text(), sort) != null) {
        throw Rejected.at(
            name.span(),
            "two parts are called " + Words.quote(name.text()),
            "give one of them another name");
      }
    }
    return List.copyOf(fields.keySet());
  }

  private static String form(NodeKind kind) {
    return "write " + kind.sampleHead() + " => CODE";
  }

  private void check(List<Template> code) {
    Set<String> labels = new LinkedHashSet<>();
    Set<String> emitted = new HashSet<>();
    for (Template item : code) {
      if (item instanceof Template.Label label) {
        labels.add(label.name());
      } else if (item instanceof Template.Hole(String name, Span span)) {
        require(name, NodeKind.Sort.CHILD, span);
        emitted.add(name);
      }
    }
    for (Template item : code) {
      if (item instanceof Template.Exact exact) {
        for (int at = 0; at < exact.operands().size(); at++) {
          checkOperand(exact.operands().get(at), exact.op().kind(at), labels, emitted);
        }
      }
    }
  }

  private void checkOperand(
      Formula operand, OperandKind kind, Set<String> labels, Set<String> emitted) {
    if (kind.isTarget() && operand instanceof Formula.Name(String name, Span span)) {
      if (!labels.contains(name)) {
        throw Rejected.at(
            span,
            "this scheme has no label " + Words.quote(name),
            NearMiss.hint(name, labels, "write a label such as 'end:' at the place to go to"));
      }
    } else if (kind == OperandKind.ADDRESS) {
      throw Rejected.at(operand.span(), "a scheme cannot know its own address", "jump to a label");
    } else if (kind == OperandKind.VARIABLE
        && operand instanceof Formula.Name(String name, Span span)) {
      if (fields.containsKey(name) || !name.startsWith("_")) {
        require(name, NodeKind.Sort.VARIABLE, span);
      }
    } else {
      operand.forEachLeaf(
          leaf -> {
            if (leaf instanceof Formula.Name(String name, Span span)) {
              require(name, NodeKind.Sort.NUMBER, span);
            } else if (leaf instanceof Formula.Size(String child, Span span)
                && !emitted.contains(child)) {
              throw Rejected.at(
                  span,
                  "the code of " + Words.quote(child) + " is not in this scheme",
                  "size(...) counts the instructions of a child that the scheme uses");
            }
          });
    }
  }

  private void require(String name, NodeKind.Sort wanted, Span span) {
    NodeKind.Sort sort = fields.get(name);
    if (sort == null) {
      String scratch =
          wanted == NodeKind.Sort.VARIABLE
              ? "; a variable of the scheme's own starts with '_'"
              : "";
      throw Rejected.at(
          span,
          "the left side names no " + Words.quote(name),
          NearMiss.hint(name, fields.keySet(), "use the names between its brackets" + scratch));
    }
    if (sort != wanted) {
      throw switch (sort) {
        case CHILD ->
            Rejected.at(
                span,
                Words.quote(name) + " is a subtree, so it cannot be an operand",
                "on its own, the name stands for the subtree's code");
        case NUMBER ->
            Rejected.at(
                span,
                Words.quote(name) + " is a number",
                "it can be the operand of an instruction that takes a number");
        case VARIABLE ->
            Rejected.at(
                span,
                Words.quote(name) + " is a variable's name",
                "it can be the operand of load or store");
      };
    }
  }
}
