package stagebook.kernel.magics.stages;

import stagebook.compiler.back.show.RewritingView;
import stagebook.compiler.parts.schemes.OwnProgram;
import stagebook.compiler.program.Engines;
import stagebook.compiler.program.Program;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Shape;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Options;
import stagebook.kernel.magic.StudentParts;
import stagebook.vm.run.Machine;

/** {@code %peephole}. */
public final class PeepholeMagic implements Magic {
  @Override
  public Manual manual() {
    return Manual.ofView(
        "peephole",
        Manual.Topic.CODE,
        "stack code before and after -O, with the rule behind each rewrite",
        "The two versions stand row by row. --mine applies the rules of your last %%rules cell.",
        Options.focusing(Options.BASIC, Options.BOOK, Options.ON),
        "%peephole set x := 6; print x");
  }

  @Override
  public void apply(Call call) {
    if (!call.given().has(Options.MINE)) {
      call.showCode(view(call.program(), call));
      return;
    }
    OwnProgram own = StudentParts.rewriting(call.plainProgram(), call.workspace());
    String rules = own.rules().isPresent() ? "Your rules" : "The built-in rules";
    call.showCode(
        Group.of(
            Note.info(
                rules
                    + (own.schemes().isPresent()
                        ? ", on the code from your schemes."
                        : " take the place of -O.")),
            view(own, call)));
  }

  private static Shape view(Program program, Call call) {
    Machine machine =
        call.given().has(Options.ON)
            ? Engines.machine(program, call.engine())
            : program.stackMachine();
    return RewritingView.of(program.peephole(machine, call.given().compileOptions()));
  }
}
