package stagebook.compiler.program;

import java.util.List;
import java.util.Optional;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Source;
import stagebook.vm.link.Linked;
import stagebook.vm.link.LinkedNames;
import stagebook.vm.link.Linker;
import stagebook.vm.link.TypeTexts;
import stagebook.vm.run.Store;

/** The machine code of linked modules. Those that came from source keep their spans and names. */
public final class LinkedProgram extends AssemblyProgram {
  private final Linked linked;
  private final Program last;
  private final boolean allFromSource;

  private LinkedProgram(Linked linked, Program last, boolean allFromSource) {
    super(last.language(), last.stackMachine(), last.source(), () -> LinkedNames.assembly(linked));
    this.linked = linked;
    this.last = last;
    this.allFromSource = allFromSource;
  }

  public static LinkedProgram link(List<Program> parts, CompileOptions options, TypeTexts types) {
    Linked linked = Linker.link(parts.stream().map(part -> part.module(options)).toList(), types);
    return new LinkedProgram(
        linked, parts.getLast(), parts.stream().noneMatch(ModuleProgram.class::isInstance));
  }

  public Linked linked() {
    return linked;
  }

  @Override
  public String title() {
    return "a linked program";
  }

  @Override
  public String nameOfLine(Source text, int line) {
    return "line " + line + " of " + text.name();
  }

  @Override
  public boolean hasAssemblyAsSource() {
    return last.hasAssemblyAsSource();
  }

  /** The value is the last module's. Reading it needs the layouts of objects, which no file has. */
  @Override
  public Ending finish(Store store) {
    return allFromSource ? last.finish(store) : Ending.NOTHING;
  }

  @Override
  public Optional<Diagnostic> lostInCodeFile() {
    return last.lostInCodeFile();
  }

  /** Whether the last module has a value that a run will not show. */
  public boolean losesValue() {
    return !allFromSource && lostInCodeFile().isPresent();
  }
}
