package stagebook.kernel.magics.stages;

import java.util.ArrayList;
import java.util.List;
import stagebook.compiler.back.show.ModuleView;
import stagebook.compiler.program.Engines;
import stagebook.compiler.program.Program;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Listing;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Shape;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Manual.Topic;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.Options;
import stagebook.vm.base.Words;
import stagebook.vm.code.Code;
import stagebook.vm.code.HeapImage;
import stagebook.vm.run.Machine;

/** Lists a program's code: for the machine that the magic is named after, or for any. */
public record ListingMagic(Manual manual, Listing.Form form) implements Magic {
  private static final Option INTERLEAVE =
      Option.flag("interleave", "print each source line above its instructions");

  public static final List<Magic> ALL =
      List.of(
          both(
              "vrm",
              "register machine",
              Options.join(Options.BASIC, Options.PASSES, Options.REGISTERS)),
          both("vsm", "stack machine", Options.BASIC),
          new ListingMagic(
              Manual.ofView(
                  "bytecode",
                  Topic.CODE,
                  "numbered instructions for the language's stack machine",
                  "--on chooses another machine.",
                  Options.focusing(Options.COMPILING, Options.ON, INTERLEAVE),
                  "%bytecode -O set x := 6; print (x * 7)"),
              Listing.Form.ASSEMBLED));

  static boolean exists(String name) {
    return ALL.stream().anyMatch(magic -> magic.manual().name().equals(name));
  }

  private static Magic both(String name, String kind, List<Option> options) {
    return new ListingMagic(
        Manual.ofView(
            name,
            Topic.CODE,
            "symbolic assembly for the " + kind + ", beside its assembled form",
            "",
            Options.focusing(options),
            "%" + name + " set x := 6; print (x * 7)"),
        Listing.Form.BOTH);
  }

  @Override
  public void apply(Call call) {
    Program program = call.program();
    Machine machine =
        form == Listing.Form.BOTH
            ? Engines.machine(program, manual.name())
            : call.machine(program.stackMachine());
    boolean unlinked = program.needsLinking() && machine.equals(program.stackMachine());
    Code code =
        unlinked
            ? ModuleView.code(program.module(call.given().compileOptions()))
            : call.code(machine);
    boolean optimised = call.given().has(Options.OPTIMISE);
    String title =
        (unlinked ? "Relocatable code for " : "Code for ")
            + machine.name()
            + (optimised ? " with -O: " : ": ")
            + Words.count(code.size(), "instruction");
    Listing listing =
        new Listing(title, code, call.given().has(INTERLEAVE) ? Listing.Form.INTERLEAVED : form);
    boolean carries =
        code.instructions().stream().anyMatch(instruction -> instruction.origin().carried());
    List<Shape> parts = new ArrayList<>(List.of(listing));
    if (unlinked) {
      parts.add(
          Note.info("The linker will add what stands after + to the instruction's first operand."));
    }
    if (carries) {
      parts.add(
          Note.info(
              "The marked instructions come from earlier cells"
                  + (call.given().has(Options.FRESH)
                      ? "."
                      : "; --fresh leaves their values out.")));
    }
    HeapImage preloaded = code.assembly().preloaded();
    if (preloaded.roots().length > 0) {
      parts.add(
          Note.info(
              "The run starts with "
                  + Words.count(preloaded.roots().length, "global")
                  + " and "
                  + Words.count(preloaded.words().length, "word")
                  + " of heap from earlier cells. So much is loaded with the code, not rebuilt by it."));
    }
    call.showCode(parts.size() == 1 ? listing : Group.of(parts));
  }
}
