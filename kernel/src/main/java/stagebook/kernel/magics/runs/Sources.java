package stagebook.kernel.magics.runs;

import java.util.stream.Stream;
import stagebook.compiler.program.Program;
import stagebook.compiler.shape.SourceText;
import stagebook.compiler.syntax.Lexicon;
import stagebook.vm.base.BlockComments;
import stagebook.vm.base.Span;
import stagebook.vm.code.Code;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Opcode;
import stagebook.vm.run.Machine;

/** A program's text, ready for views that show it beside something else. */
public final class Sources {
  private Sources() {}

  /** The program's own lines, and those of earlier cells in which any of the spans lie. */
  public static SourceText of(Program program, Stream<Span> mentioned) {
    return SourceText.of(program.source(), mentioned, spelling(program));
  }

  public static Stream<Span> spans(Code code) {
    return code.instructions().stream().map(Instruction::span);
  }

  private static SourceText.Spelling spelling(Program program) {
    if (program.hasAssemblyAsSource()) {
      Machine machine = program.stackMachine();
      return new SourceText.Spelling(
          machine.opcodes().stream().map(Opcode::mnemonic).toList(),
          machine.notation().comment(),
          BlockComments.NONE);
    }
    Lexicon lexicon = program.language().lexicon();
    return new SourceText.Spelling(
        lexicon.keywords(), lexicon.lineComment(), lexicon.blockComments());
  }
}
