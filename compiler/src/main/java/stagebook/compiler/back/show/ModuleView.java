package stagebook.compiler.back.show;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.ObjectListing;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.Table;
import stagebook.vm.base.Words;
import stagebook.vm.code.Assembler;
import stagebook.vm.code.Code;
import stagebook.vm.code.Instruction;
import stagebook.vm.link.LinkSymbol;
import stagebook.vm.link.Relocatable;
import stagebook.vm.link.RelocatableWriter;
import stagebook.vm.link.Relocation;
import stagebook.vm.link.Segment;

/** A module before it is linked: its two tables, its code and its file. */
public final class ModuleView {
  private ModuleView() {}

  public static Group tables(Relocatable module) {
    return Group.of(symbols(module), relocations(module));
  }

  /**
   * Its code, in which the comment of each unfinished instruction says what the linker will add.
   */
  public static Code code(Relocatable module) {
    List<Instruction> code = new ArrayList<>(module.code());
    for (Relocation relocation : module.relocations()) {
      Instruction instruction = code.get(relocation.instruction());
      String own = instruction.origin().comment();
      String comment =
          "+ "
              + module.nameOf(relocation.addend())
              + (own.isEmpty() || !(relocation.addend() instanceof Relocation.Base)
                  ? ""
                  : ": " + own);
      code.set(
          relocation.instruction(),
          instruction.withOrigin(instruction.origin().withComment(comment)));
    }
    return Assembler.assemble(module.assembly().withInstructions(code));
  }

  public static ObjectListing file(Relocatable module) {
    return new ObjectListing(
        "Relocatable object file for vsm2 (." + RelocatableWriter.EXTENSION + ")",
        Assembler.assemble(module.assembly()),
        RelocatableWriter.layOut(module));
  }

  /** What is said of a module in place of running it. */
  public static Note waiting(Relocatable module, String name) {
    List<String> imports = module.imports().stream().map(LinkSymbol::name).toList();
    return Note.info(
        imports.isEmpty()
            ? "This module runs once it is linked. Write %link " + name
            : "This module runs once it is linked. Give %link the modules that export "
                + Words.shorten(Words.list(imports, "and"), 200)
                + ", and then "
                + name
                + ".");
  }

  static Shape symbols(Relocatable module) {
    return table(
        "Symbols",
        List.of(
            Column.number("index"),
            Column.code("name"),
            Column.text("kind"),
            Column.code("value"),
            Column.text("type")),
        module.symbols().size(),
        index -> {
          LinkSymbol symbol = module.symbols().get(index);
          return Row.of(
              symbol.span(),
              Integer.toString(index),
              symbol.name(),
              symbol.segment().symbolKind(),
              symbol.isImport() ? "import" : symbol.segment().spell(symbol.value()),
              symbol.type());
        });
  }

  private static Shape relocations(Relocatable module) {
    return table(
        "Relocations",
        List.of(Column.remark("at"), Column.code("instruction"), Column.code("add")),
        module.relocations().size(),
        index -> {
          Relocation relocation = module.relocations().get(index);
          int at = relocation.instruction();
          return Row.of(
              module.code().get(at).span(),
              Segment.CODE.spell(at),
              module.spell(at),
              module.nameOf(relocation.addend()));
        });
  }

  /** A table, or a few words if it would be empty. */
  static Shape table(String title, List<Column> columns, int size, IntFunction<Row> row) {
    return size == 0 ? Note.info(title + ": none.") : Table.lazy(title, columns, size, row);
  }
}
