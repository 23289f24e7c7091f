package stagebook.kernel.marking;

import java.util.BitSet;
import java.util.List;
import java.util.function.ToIntFunction;
import stagebook.compiler.syntax.Lexicon;
import stagebook.kernel.marking.Property.Finding;
import stagebook.kernel.workspace.Current;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;
import stagebook.vm.code.Code;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Opcode;
import stagebook.vm.code.OperandKind;

/** What {@code %assert} can demand of a program. */
public final class ProgramProperties {
  private ProgramProperties() {}

  public static List<Property> all() {
    return List.of(
        new Property(
            "instructions <= N",
            Current.SLOT,
            claim -> ofCode(claim, Code::size, "has", "instruction")),
        new Property(
            "registers <= N",
            Current.SLOT,
            claim -> ofCode(claim, ProgramProperties::registers, "uses", "register")),
        new Property("steps < N", Current.SLOT, ProgramProperties::steps),
        new Property("uses WORD...", Current.SLOT, claim -> uses(claim, true)),
        new Property("avoids WORD...", Current.SLOT, claim -> uses(claim, false)));
  }

  /**
   * The program, after one run has shown that it ends, so that no idle loop wins a prize for size.
   */
  static Candidate working(Claim claim) {
    CheckCall check = claim.check();
    if (check.given().has(Check.OF) && check.compilerPart().isEmpty()) {
      claim.subject();
    }
    Candidate candidate = Candidate.toRun(check);
    CheckRunner runner = CheckRunner.of(check);
    if (!runner.lacksArguments(candidate)) {
      Failure.unlessFinished(runner.runOnce(check, candidate), check.title());
    }
    return candidate;
  }

  private static Finding ofCode(
      Claim claim, ToIntFunction<Code> measure, String verb, String noun) {
    return claim.compare(
        () -> measure.applyAsInt(CheckRunner.of(claim.check()).code(working(claim))),
        count -> verb + " " + Words.count(count, noun));
  }

  private static int registers(Code code) {
    if (code.instructionSet().opcodes().stream()
        .flatMap(op -> op.parameters().stream())
        .noneMatch(parameter -> parameter.kind() == OperandKind.REGISTER)) {
      throw Failure.of(
          "the answer runs on "
              + code.instructionSet().title()
              + ", which has no registers to count",
          "registers are counted on vrm: add --on vrm");
    }
    BitSet used = new BitSet();
    for (Instruction instruction : code.instructions()) {
      for (int at = 0; at < instruction.operands().size(); at++) {
        if (instruction.op().kind(at) == OperandKind.REGISTER) {
          used.set(instruction.number(at));
        }
      }
    }
    return used.cardinality();
  }

  private static Finding steps(Claim claim) {
    CheckCall check = claim.check();
    return claim.compare(
        () ->
            Failure.unlessFinished(
                    CheckRunner.of(check).runOnce(check, Candidate.toRun(check)), check.title())
                .steps(),
        count -> "takes " + Words.count(count, "step"));
  }

  private static Finding uses(Claim claim, boolean wanted) {
    claim.refuseComment();
    Candidate candidate = working(claim);
    CheckRunner runner = CheckRunner.of(claim.check());
    return claim.each(
        claim.someWords(),
        wanted,
        word -> {
          boolean used = has(candidate, runner, word);
          return new Finding(used, (used ? "uses " : "avoids ") + Claim.quoted(word));
        });
  }

  /** micro-C's {@code *=} multiplies, and its {@code ++} adds. */
  private static boolean updatesWith(String token, String sign, Lexicon lexicon) {
    return lexicon.symbols().contains("+=")
        && "+-*/%".contains(sign)
        && (token.equals(sign + "=") || token.equals(sign + sign));
  }

  /** A word that nothing could hold is refused, or a slip would make {@code avoids} pass. */
  private static boolean has(Candidate candidate, CheckRunner runner, String word) {
    Lexicon lexicon = candidate.program().language().lexicon();
    if (!candidate.isAssembly()
        && (lexicon.keywords().contains(word) || lexicon.symbols().contains(word))) {
      return candidate.tokens().stream()
          .anyMatch(token -> token.equals(word) || updatesWith(token, word, lexicon));
    }
    Code code = runner.code(candidate);
    Opcode op =
        code.instructionSet()
            .opcode(word)
            .orElseThrow(
                () ->
                    Rejected.usage(
                        Words.quote(word)
                            + " is neither a word of "
                            + candidate.program().title()
                            + " nor an instruction of "
                            + code.instructionSet().name(),
                        "give a keyword, an operator or a mnemonic"));
    return code.instructions().stream().anyMatch(instruction -> instruction.op().equals(op));
  }
}
