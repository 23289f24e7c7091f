package stagebook.vm.code;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** Advice on the slips that students make in assembly, for every machine. */
public final class AssemblyAdvice {
  /** Each costs a search among all names, and nobody reads more. */
  private static final int MOST_UNSET = 100;

  private AssemblyAdvice() {}

  /** The hint for a statement whose first word is no instruction. */
  static String onMnemonic(InstructionSet machine, String typed, List<Span> words) {
    if (words.size() > 1
        && machine
            .opcode(words.get(1).code())
            .filter(op -> op.parameters().size() == words.size() - 2)
            .isPresent()) {
      return "a label ends with a colon: " + Words.quote(typed + ":");
    }
    List<String> known = machine.opcodes().stream().map(Opcode::mnemonic).toList();
    return NearMiss.hint(
        typed,
        known,
        followsSemicolon(words.getFirst())
            ? "is this meant as a comment?"
            : "its instructions are " + Words.list(known, "and"));
  }

  /** Other assemblers start a comment with ';', so a faulty statement after one may be prose. */
  static Diagnostic onStatement(Diagnostic fault, Span first, Notation notation) {
    return followsSemicolon(first)
        ? fault.withFurtherHint(
            "A ';' separates two instructions, and a comment starts with " + notation.comment())
        : fault;
  }

  private static boolean followsSemicolon(Span word) {
    return word.source()
        .span(word.wholeLine().start(), word.start())
        .code()
        .stripTrailing()
        .endsWith(";");
  }

  /** The error for the '=' of an assignment. */
  static Diagnostic onEquals(Span sign) {
    Source source = sign.source();
    Span whole =
        source.code().startsWith(":", sign.start() - 1)
            ? source.span(sign.start() - 1, sign.end())
            : sign;
    return Diagnostic.error(
        whole,
        "assembly has no " + Words.quote(whole.code()),
        "write an instruction's name and then its operands, with only spaces between them");
  }

  /** The hint for an instruction that goes to a label which nothing has. */
  static String onLabel(
      String label, Instruction jump, Set<String> labels, InstructionSet machine) {
    boolean swapped = jump.operands().stream().anyMatch(other -> labels.contains(other.toString()));
    return NearMiss.hint(
        label,
        labels,
        swapped
            ? "are the operands in the wrong order? The form is "
                + machine.notation().signature(jump.op())
            : "write " + Words.quote(label + ":") + " in front of the instruction to go to");
  }

  /** Warns of a register that nothing sets, if its name is near that of one which is set. */
  public static List<Diagnostic> misspeltRegisters(Assembly assembly) {
    Set<String> set = new LinkedHashSet<>();
    Map<String, Span> read = new LinkedHashMap<>();
    for (Instruction instruction : assembly.instructions()) {
      for (int at = 0; at < instruction.operands().size(); at++) {
        OperandKind.Parameter parameter = instruction.op().parameters().get(at);
        if (parameter.kind() == OperandKind.REGISTER
            && instruction.operands().get(at) instanceof Operand.Name(String name)) {
          if (parameter.isDestination()) {
            set.add(name);
          } else {
            read.putIfAbsent(name, instruction.span());
          }
        }
      }
    }
    // Short names, and those of a numbered series, are all near each other.
    return read.entrySet().stream()
        .filter(use -> !set.contains(use.getKey()) && use.getKey().matches("\\D{3,}"))
        .limit(MOST_UNSET)
        .flatMap(
            use ->
                NearMiss.of(use.getKey(), set).stream()
                    .map(
                        near ->
                            Diagnostic.warning(
                                use.getValue(),
                                "nothing sets " + Words.quote(use.getKey()) + ", so it is 0",
                                "did you mean " + Words.quote(near) + "?")))
        .toList();
  }
}
