package stagebook.compiler.program;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import stagebook.compiler.back.show.ModuleView;
import stagebook.compiler.shape.Shape;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.link.Relocatable;

/** A relocatable object from a file. It can be shown and linked, but not run. */
public final class ModuleProgram extends AssemblyProgram {
  private final Relocatable module;

  public ModuleProgram(Language language, Relocatable module) {
    super(
        language,
        language.stackMachine(),
        module.code().getFirst().span().source(),
        () -> {
          throw notLinked(module.name());
        });
    this.module = module;
  }

  private static Rejected notLinked(String file) {
    return Rejected.at(
        Span.startOf(file),
        "this is a relocatable object, which must be linked before it can run",
        "write stagebook link "
            + file
            + " -o OUT.vsm2o, or in a notebook %link "
            + file
            + ", with any modules that it imports from in front of it");
  }

  @Override
  public String title() {
    return "a relocatable object";
  }

  @Override
  public Map<String, Function<CompileOptions, Shape>> stages() {
    return Map.of("symbols", options -> ModuleView.tables(module));
  }

  /** Its reader has checked it. */
  @Override
  public List<Diagnostic> check() {
    return List.of();
  }

  @Override
  public boolean isLinkable() {
    return true;
  }

  @Override
  public boolean needsLinking() {
    return true;
  }

  @Override
  public Relocatable module(CompileOptions options) {
    return module;
  }
}
