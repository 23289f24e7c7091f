package stagebook.compiler.back.show;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import stagebook.compiler.shape.Cell;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Mark;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.Table;
import stagebook.vm.base.Words;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Scope;
import stagebook.vm.link.LinkSymbol;
import stagebook.vm.link.Linked;
import stagebook.vm.link.Linked.Definition;
import stagebook.vm.link.Linked.Placed;
import stagebook.vm.link.Relocatable;
import stagebook.vm.link.Relocation;
import stagebook.vm.link.Segment;

/** What the linker did: the map from its first pass, and the patches of its second. */
public final class LinkView {
  /** Modules whose tables have more rows than this in all are folded. */
  private static final int MOST_OPEN_ROWS = 16;

  private static final List<Column> PATCH =
      List.of(
          Column.remark("at"),
          Column.code("before"),
          Column.code("add"),
          Column.remark("now at"),
          Column.code("after"));

  private LinkView() {}

  /** Each module's bases, and each symbol's final value. */
  public static Group map(Linked linked) {
    return new Group("", Group.Layout.SIDE_BY_SIDE, List.of(bases(linked), definitions(linked)));
  }

  /** The map, and each module's symbols and relocations. */
  public static Group of(Linked linked) {
    int rows =
        linked.modules().stream()
            .map(Placed::module)
            .mapToInt(module -> module.symbols().size() + module.relocations().size())
            .sum();
    boolean folded = rows > MOST_OPEN_ROWS;
    List<Shape> parts = new ArrayList<>(List.of(map(linked)));
    if (folded) {
      parts.addAll(imports(linked));
    }
    linked.modules().forEach(placed -> parts.add(module(linked, placed, folded)));
    linked.modules().forEach(placed -> parts.addAll(copies(placed.module())));
    return Group.of(parts);
  }

  private static Table bases(Linked linked) {
    List<Row> rows = new ArrayList<>();
    int startUp = linked.modules().getFirst().codeBase();
    rows.add(Row.of("(start-up)", Segment.CODE.spell(0), Integer.toString(startUp), "", ""));
    for (Placed placed : linked.modules()) {
      rows.add(
          Row.of(
              placed.module().name(),
              Segment.CODE.spell(placed.codeBase()),
              Integer.toString(placed.module().code().size()),
              Integer.toString(placed.globalBase()),
              Integer.toString(placed.module().globals())));
    }
    return new Table(
        "Link map: "
            + Words.count(linked.code().size(), "instruction")
            + ", "
            + Words.count(linked.globals(), "global"),
        List.of(
            Column.code("module"),
            Column.code("code base"),
            Column.number("instructions"),
            Column.number("global base"),
            Column.number("globals")),
        rows);
  }

  private static Shape definitions(Linked linked) {
    List<Definition> all = List.copyOf(linked.definitions().values());
    return ModuleView.table(
        "Final values",
        List.of(
            Column.code("symbol"),
            Column.text("kind"),
            Column.code("module"),
            Column.remark("base + value"),
            Column.code("final")),
        all.size(),
        index -> {
          Definition export = all.get(index);
          LinkSymbol symbol = export.symbol();
          return Row.of(
              symbol.span(),
              symbol.name(),
              symbol.segment().symbolKind(),
              export.owner().module().name(),
              export.owner().base(symbol.segment()) + " + " + symbol.value(),
              symbol.segment().spell(export.value()));
        });
  }

  /** The patches that join one module to another stay in sight when the rest is folded. */
  private static List<Shape> imports(Linked linked) {
    List<Row> rows = new ArrayList<>();
    for (Placed placed : linked.modules()) {
      for (Relocation relocation : placed.module().relocations()) {
        if (relocation.addend() instanceof Relocation.SymbolValue) {
          Row patch = patch(linked, placed, relocation);
          Cell module = Cell.of(placed.module().name());
          rows.add(
              Row.of(
                  patch.span(), Stream.concat(Stream.of(module), patch.cells().stream()).toList()));
        }
      }
    }
    List<Column> columns = Stream.concat(Stream.of(Column.code("module")), PATCH.stream()).toList();
    return rows.isEmpty() || rows.size() > MOST_OPEN_ROWS
        ? List.of()
        : List.of(new Table("Patched uses of imports", columns, rows));
  }

  private static Group module(Linked linked, Placed placed, boolean folded) {
    Relocatable module = placed.module();
    List<Relocation> relocations = module.relocations();
    return new Group(
        "Module "
            + module.name()
            + ": "
            + Words.count(module.symbols().size(), "symbol")
            + ", "
            + Words.count(relocations.size(), "relocation"),
        folded ? Group.Layout.FOLDED : Group.Layout.STACKED,
        List.of(
            new Group(
                "",
                Group.Layout.SIDE_BY_SIDE,
                List.of(
                    ModuleView.symbols(module),
                    ModuleView.table(
                        "Relocations",
                        PATCH,
                        relocations.size(),
                        index -> patch(linked, placed, relocations.get(index)))))));
  }

  private static Row patch(Linked linked, Placed placed, Relocation relocation) {
    Relocatable module = placed.module();
    int address = placed.codeBase() + relocation.instruction();
    Instruction after = linked.code().get(address);
    int added = placed.valueOf(relocation.addend(), linked.definitions());
    return Row.of(
        after.span(),
        List.of(
            Cell.of(Segment.CODE.spell(relocation.instruction())),
            Cell.of(module.spell(relocation.instruction())),
            Cell.of(module.nameOf(relocation.addend()) + " = " + added),
            Cell.of(Segment.CODE.spell(address)),
            withPatchMarked(module.assembly().instructionSet().notation().spell(after))));
  }

  private static Cell withPatchMarked(String instruction) {
    List<String> words = Words.split(instruction);
    List<Cell.Part> parts = new ArrayList<>();
    parts.add(new Cell.Part(words.get(0) + " "));
    parts.add(new Cell.Part(words.get(1), Mark.CHANGED));
    words.subList(2, words.size()).forEach(word -> parts.add(new Cell.Part(" " + word)));
    return Cell.of(parts);
  }

  /** A cell that forgets an import still compiles if an earlier cell has declared the name. */
  private static List<Note> copies(Relocatable module) {
    List<String> names =
        module.code().stream()
            .filter(instruction -> instruction.origin().carried())
            .map(LinkView::declarationOf)
            .filter(name -> !name.isEmpty())
            .distinct()
            .toList();
    return names.isEmpty()
        ? List.of()
        : List.of(
            new Note(
                Note.Tone.WARNING,
                module.name()
                    + " has its own copy of "
                    + Words.shorten(Words.list(names, "and"), 200)
                    + ", from earlier cells. To share a name with another module, import it."));
  }

  /**
   * The function that an instruction belongs to or, in the main program, the global that it names.
   */
  private static String declarationOf(Instruction instruction) {
    String function = instruction.origin().scope().function();
    if (!function.equals(Scope.MAIN)) {
      return function;
    }
    boolean global = Segment.of(instruction.op()).filter(Segment.GLOBALS::equals).isPresent();
    return global ? instruction.origin().comment() : "";
  }
}
