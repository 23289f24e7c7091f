package stagebook.compiler.back.template;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import stagebook.compiler.syntax.Token;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;
import stagebook.vm.code.Opcode;
import stagebook.vm.code.OperandKind;
import stagebook.vm.run.Machine;

/**
 * What the readers of peephole rules and of translation schemes share: a text is a list of entries,
 * and each has code with blanks in it.
 *
 * @param <E> an entry
 */
public abstract class TemplateParser<E> extends FormulaParser<List<E>> {
  /** The text of the token that ends an entry. */
  protected static final String END_OF_ENTRY = TemplateLexer.END_OF_ENTRY;

  protected TemplateParser(Machine machine, Source source) {
    super(machine, source);
  }

  /** Reads the entry with the given number, from 1, up to its end. */
  protected abstract E entry(int number);

  /** Whether a word that is no instruction stands for code. */
  protected abstract boolean isHole(String word);

  /** The words besides instructions that may stand in code, to offer for a mistyped one. */
  protected abstract List<String> holes();

  @Override
  protected final List<E> program() {
    List<E> entries = new ArrayList<>();
    while (!at(Token.Kind.END)) {
      entries.add(entry(entries.size() + 1));
      if (!accept(END_OF_ENTRY)) {
        throw expected("the end of the line", "write each on a line of its own, with one '=>'");
      }
    }
    return List.copyOf(entries);
  }

  // code ::= { NAME : | NAME | MNEMONIC operands | ; }
  protected final List<Template> code() {
    List<Template> code = new ArrayList<>();
    while (!atEndOfCode()) {
      if (accept(";")) {
        continue;
      }
      if (!at(Token.Kind.NAME)) {
        throw expected("an instruction", "its instructions are " + Words.list(mnemonics(), "and"));
      }
      Token word = advance();
      if (accept(":")) {
        code.add(new Template.Label(word.text(), word.span()));
        continue;
      }
      code.add(
          isHole(word.text()) ? new Template.Hole(word.text(), word.span()) : instruction(word));
      if (!at(";") && !atEndOfCode()) {
        throw expected("';'", separatorHint(code.getLast()));
      }
    }
    checkLabels(code);
    return List.copyOf(code);
  }

  private boolean atEndOfCode() {
    return at("=>") || at(Token.Kind.KEYWORD) || at(END_OF_ENTRY);
  }

  private String separatorHint(Template before) {
    if (at("-") && lookAhead(1).is(">")) {
      return "the arrow is written =>";
    }
    if (before instanceof Template.Exact exact
        && !exact.operands().isEmpty()
        && at(Token.Kind.SYMBOL)) {
      return "a formula stands in braces, as in {a + b}";
    }
    return "put ';' between two instructions"
        + (before instanceof Template.Exact exact ? "; " + machine.help(exact.op()) : "");
  }

  // operands ::= ( formula { , formula } ) | { atom }
  private Template instruction(Token word) {
    Opcode op = machine.opcode(word.text()).orElseThrow(() -> unknown(word));
    List<Formula> operands = new ArrayList<>();
    Token opening = peek();
    boolean bracketed = !op.parameters().isEmpty() && accept("(");
    for (OperandKind.Parameter parameter : op.parameters()) {
      if (!operands.isEmpty()) {
        accept(",");
      }
      if (at(";") || at(")") || atEndOfCode()) {
        throw expected(
            parameter.kind().description() + " for " + Words.quote(op.mnemonic()),
            machine.help(op));
      }
      operands.add(checked(bracketed ? formula() : atom(), parameter.kind(), op));
    }
    if (bracketed) {
      expectClosing(")", opening);
    }
    return new Template.Exact(op, List.copyOf(operands), word.span().to(last().span()));
  }

  private Formula checked(Formula operand, OperandKind kind, Opcode op) {
    boolean fits =
        kind == OperandKind.VARIABLE
            ? operand instanceof Formula.Name
            : !(operand instanceof Formula.Literal literal)
                || Arithmetic.fits(literal.value(), kind);
    if (!fits) {
      throw Rejected.at(
          operand.span(),
          "expected " + kind.description() + ", but found " + Words.quote(operand.span().text()),
          machine.help(op));
    }
    return operand;
  }

  private Rejected unknown(Token word) {
    List<String> known = new ArrayList<>(holes());
    known.addAll(mnemonics());
    String besides = holes().isEmpty() ? "" : "besides " + Words.list(holes(), "and") + ", ";
    return Rejected.at(
        word.span(),
        machine.name() + " has no instruction " + Words.quote(word.text()),
        NearMiss.hint(
            word.text(), known, besides + "you may use " + Words.list(mnemonics(), "and")));
  }

  private List<String> mnemonics() {
    return machine.opcodes().stream().map(Opcode::mnemonic).toList();
  }

  private void checkLabels(List<Template> code) {
    Map<String, Integer> places = new HashMap<>();
    for (int at = 0; at < code.size(); at++) {
      if (code.get(at) instanceof Template.Label(String name, Span span)
          && places.put(name, at) != null) {
        throw Rejected.at(
            span,
            "the label " + Words.quote(name) + " is defined twice",
            "give one of them another name");
      }
    }
    for (int at = 0; at < code.size(); at++) {
      if (code.get(at) instanceof Template.Exact jump
          && jump.op().targetOperand() >= 0
          && jump.operands().get(jump.op().targetOperand()) instanceof Formula.Name target
          && places.containsKey(target.name())) {
        checkDirection(jump, places.get(target.name()) < at);
      }
    }
  }

  /** A machine that has a jump backwards has no negative distances. */
  protected final void checkDirection(Template.Exact jump, boolean goesBack) {
    OperandKind kind = jump.op().kind(jump.op().targetOperand());
    if (Arithmetic.hasOperand(machine, OperandKind.BACK_OFFSET)
        && kind == (goesBack ? OperandKind.OFFSET : OperandKind.BACK_OFFSET)) {
      throw Rejected.at(
          jump.span(),
          Words.quote(jump.op().mnemonic()) + " can only go " + (goesBack ? "forward" : "back"),
          "its label stands "
              + (goesBack
                  ? "before it; to go back, use bjump"
                  : "after it; to go forward, use jump"));
    }
  }
}
