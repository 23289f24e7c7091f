package stagebook.vm.code;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import stagebook.vm.base.Numerals;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;
import stagebook.vm.base.Typography;
import stagebook.vm.base.Words;

/**
 * Reads assembly for any machine, guided by its description.
 *
 * <pre>statement ::= { LABEL ":" } [ ADDRESS ] [ MNEMONIC { OPERAND } ]</pre>
 */
public final class AssemblyReader {
  /** A run keeps every register up to the highest one named. */
  private static final int MAX_REGISTER = 1_000_000;

  private static final Pattern NUMBER = Pattern.compile("[-+~]?[0-9]+");
  private static final Pattern NAME = Pattern.compile("[A-Za-z_.][\\w.]*");
  private static final Pattern REGISTER = Pattern.compile("[rR](0|[1-9][0-9]*)");

  private final InstructionSet instructionSet;
  private final Source source;
  private final List<Instruction> instructions = new ArrayList<>();
  private final List<Span> waitingLabels = new ArrayList<>();
  private final Set<String> labels = new HashSet<>();
  private Optional<Operand> entry = Optional.empty();

  public AssemblyReader(InstructionSet instructionSet, Source source) {
    this.instructionSet = instructionSet;
    this.source = source;
  }

  public Assembly read() {
    return read(words -> false);
  }

  /** Until the first instruction, {@code takesHeading} may claim a statement's words for itself. */
  public Assembly read(Predicate<List<Span>> takesHeading) {
    AssemblyLexer lexer = new AssemblyLexer(source, instructionSet.notation());
    while (lexer.hasNext()) {
      AssemblyLexer.Statement statement = lexer.next();
      if (!instructions.isEmpty() || !takesHeading.test(statement.words())) {
        statement(statement);
      }
    }
    if (!waitingLabels.isEmpty()) {
      throw Rejected.at(
          waitingLabels.getFirst(),
          "no instruction follows this label",
          "a label names the instruction after it");
    }
    if (instructions.isEmpty()) {
      throw Rejected.at(
          source.span(0, 0),
          "there are no instructions here",
          "write one instruction on each line");
    }
    instructions.replaceAll(this::withPrefixedAddresses);
    return new Assembly(instructionSet, List.copyOf(instructions)).withEntry(entry);
  }

  /** Whether a symbolic register's name would be read back as a register's number. */
  static boolean looksNumbered(String name) {
    return REGISTER.matcher(name).matches();
  }

  private void statement(AssemblyLexer.Statement statement) {
    List<Span> words = statement.words();
    int at = 0;
    for (; at + 1 < words.size() && words.get(at + 1).code().equals(":"); at += 2) {
      label(words.get(at));
    }
    if (at == words.size()) {
      return;
    }
    Origin origin = Origin.of(words.get(at).to(closing(words.getLast())), statement.comment());
    Optional<Opcode> bare = instructionSet.notation().bareNumber();
    if (isNumber(words.get(at)) && at + 1 == words.size() && bare.isPresent()) {
      add(bare.get(), words.subList(at, words.size()), origin);
      return;
    }
    if (isNumber(words.get(at)) && at + 1 < words.size()) {
      at++; // The address that a listing prints in front of an instruction.
    }
    try {
      add(opcode(words.subList(at, words.size())), words.subList(at + 1, words.size()), origin);
    } catch (Rejected rejected) {
      throw new Rejected(
          AssemblyAdvice.onStatement(
              rejected.diagnostic(), words.getFirst(), instructionSet.notation()));
    }
  }

  private Span closing(Span last) {
    boolean closed =
        source.code().startsWith(")", last.end())
            && source.code().startsWith("(", last.start() - 1);
    return closed ? source.span(last.start(), last.end() + 1) : last;
  }

  private void label(Span word) {
    if (!isNumber(word)) {
      if (!labels.add(name(word, "a label"))) {
        throw Assembler.definedTwice(word.text(), word);
      }
      waitingLabels.add(word);
    } else if (instructions.isEmpty() && instructionSet.notation().bareNumber().isPresent()) {
      entry = Optional.of(number(word, OperandKind.INDEX));
    }
  }

  private Opcode opcode(List<Span> words) {
    Span word = words.getFirst();
    String typed = spelling(word);
    Optional<Opcode> op = instructionSet.opcode(typed);
    if (op.isEmpty()) {
      instructionSet.refuseIfKnownElsewhere(word);
      throw Rejected.at(
          word,
          instructionSet.name() + " has no instruction " + Words.quote(typed),
          AssemblyAdvice.onMnemonic(instructionSet, typed, words));
    }
    return op.get();
  }

  private void add(Opcode op, List<Span> words, Origin origin) {
    int wanted = op.parameters().size();
    if (words.size() != wanted) {
      throw Rejected.at(
          words.size() > wanted ? words.get(wanted) : origin.span(),
          Words.quote(op.mnemonic())
              + " takes "
              + Words.count(wanted, "operand")
              + ", but has "
              + words.size(),
          instructionSet.help(op));
    }
    List<Operand> operands = new ArrayList<>();
    for (int at = 0; at < wanted; at++) {
      operands.add(operand(words.get(at), op, op.kind(at)));
    }
    List<String> own = waitingLabels.stream().map(AssemblyReader::spelling).toList();
    instructions.add(new Instruction(own, op, List.copyOf(operands), origin));
    waitingLabels.clear();
  }

  private Operand operand(Span word, Opcode op, OperandKind kind) {
    boolean wantsName = kind == OperandKind.REGISTER || kind == OperandKind.VARIABLE;
    if (!kind.isTarget() && wantsName == isNumber(word)) {
      throw Rejected.at(
          word,
          "expected " + kind.description() + ", but found " + Words.quote(word.text()),
          instructionSet.help(op));
    }
    if (isNumber(word)) {
      return number(word, kind);
    }
    String name = name(word, kind.description());
    if (kind != OperandKind.REGISTER || !looksNumbered(name)) {
      return Operand.of(name);
    }
    if (name.length() > 9 || Integer.parseInt(name.substring(1)) > MAX_REGISTER) {
      throw Rejected.at(
          word, "the highest register is r" + MAX_REGISTER, "use a lower number, or a name");
    }
    return Operand.of(Integer.parseInt(name.substring(1)));
  }

  private static Operand number(Span word, OperandKind kind) {
    String digits = word.code().replace('~', '-');
    BigInteger value = Numerals.parse(digits, word);
    if (value.signum() < 0 && (kind == OperandKind.NATURAL || kind == OperandKind.INDEX)) {
      throw Rejected.at(
          word, "expected " + kind.description() + ", but found " + Words.quote(digits), "");
    }
    if (kind != OperandKind.NATURAL && value.bitLength() > 31) {
      throw Rejected.at(
          word,
          "this number does not fit in a 32-bit word",
          "a word holds -2147483648 to 2147483647");
    }
    return new Operand.Num(value);
  }

  /** {@code jmp l8} goes to address 8, unless some instruction is labelled {@code l8}. */
  private Instruction withPrefixedAddresses(Instruction instruction) {
    String prefix = instructionSet.notation().addressPrefix();
    int at = instruction.op().targetOperand();
    if (prefix.isEmpty() || at < 0 || instruction.op().kind(at) != OperandKind.ADDRESS) {
      return instruction;
    }
    String name = instruction.operands().get(at).toString();
    if (labels.contains(name) || !name.matches(prefix + "[0-9]{1,9}")) {
      return instruction;
    }
    return instruction.withTarget(Operand.of(Integer.parseInt(name.substring(prefix.length()))));
  }

  private static String name(Span word, String wanted) {
    String name = spelling(word);
    if (!NAME.matcher(name).matches()) {
      throw Rejected.at(
          word,
          "expected " + wanted + ", but found " + Words.quote(name),
          "a name starts with a letter or '_'");
    }
    return name;
  }

  private static String spelling(Span word) {
    return Typography.withoutLigatures(word.code());
  }

  private static boolean isNumber(Span word) {
    return NUMBER.matcher(word.code()).matches();
  }
}
