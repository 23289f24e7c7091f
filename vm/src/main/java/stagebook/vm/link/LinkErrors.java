package stagebook.vm.link;

import java.util.List;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;
import stagebook.vm.link.Linked.Definition;
import stagebook.vm.link.Linked.Placed;
import stagebook.vm.machines.vsm2.Vsm2;

/** The wording of the linker's errors. Each names the modules that it is about. */
final class LinkErrors {
  private static final int LONGEST_TYPE = 2_000;

  private LinkErrors() {}

  static Rejected duplicate(Definition first, Definition second) {
    String one = name(first.owner());
    String other = name(second.owner());
    return error(
        "duplicate",
        second.symbol(),
        one.equals(other)
            ? one + " is given twice; give each module once"
            : "rename one of them, or take 'export' off one",
        "exported by " + one,
        "exported by " + other);
  }

  static Rejected undefined(LinkSymbol wanted, Placed user, List<Placed> all) {
    List<Placed> others = all.stream().filter(each -> each.codeBase() != user.codeBase()).toList();
    List<String> exported =
        others.stream()
            .flatMap(other -> other.module().exports().stream())
            .map(LinkSymbol::name)
            .toList();
    String searched =
        others.isEmpty()
            ? "no other module is given"
            : "not exported by " + Words.list(others.stream().map(LinkErrors::name).toList(), "or");
    String advice =
        "a module before "
            + name(user)
            + " must have "
            + Words.quote("export let " + wanted.name())
            + "; a plain 'let' is private";
    return error(
        "undefined",
        wanted,
        NearMiss.hint(wanted.name(), exported, advice),
        "imported by " + name(user),
        searched);
  }

  static Rejected definedTooLate(LinkSymbol wanted, Placed user, Placed owner) {
    List<String> own = user.module().exports().stream().map(LinkSymbol::name).toList();
    boolean circular =
        owner.module().imports().stream().map(LinkSymbol::name).anyMatch(own::contains);
    return error(
        "undefined",
        wanted,
        name(owner)
            + " exports it, but comes later"
            + (circular
                ? ". Each of the two imports from the other, so no order will do; move what both need into a module before them"
                : "; put it before " + name(user)),
        "imported by " + name(user));
  }

  static Rejected mismatched(LinkSymbol wanted, Placed user, Definition found) {
    String hint =
        wanted.segment() == found.symbol().segment()
            ? "give the import the type of the export"
            : switch (found.symbol().segment()) {
              case CODE -> "import a function with its parameters: import NAME(x : TYPE) : TYPE";
              case GLOBALS ->
                  "import a variable without parameters, even if it holds a function: import NAME : TYPE";
            };
    return error(
        "mismatched",
        wanted,
        hint,
        "exported by " + name(found.owner()) + describe(found.symbol()),
        "imported by " + name(user) + describe(wanted));
  }

  static Rejected tooManyGlobals(Relocatable module, int globals) {
    return Rejected.limit(
        Span.startOf(module.name()),
        "with this module the program has " + Words.count(globals, "global"),
        "they lie on the stack, which holds " + Words.count(Vsm2.STACK_WORDS, "word"));
  }

  static Rejected patchedOutside(Relocatable module, Relocation relocation) {
    return damaged(
        module.name(),
        "adding "
            + Words.quote(module.nameOf(relocation.addend()))
            + " to "
            + instruction(module, relocation.instruction())
            + " leads outside the program");
  }

  static Rejected damaged(String file, String reason) {
    return Rejected.at(
        Span.startOf(file),
        "this is not a usable ." + RelocatableWriter.EXTENSION + " file: " + reason,
        "compile it again from its source");
  }

  /** Such as "the 'call l0' at l7". */
  static String instruction(Relocatable module, int index) {
    return "the " + Words.quote(module.spell(index)) + " at " + Segment.CODE.spell(index);
  }

  private static String describe(LinkSymbol symbol) {
    return " as a "
        + symbol.segment().symbolKind()
        + ": "
        + Words.shorten(symbol.type(), LONGEST_TYPE);
  }

  private static String name(Placed placed) {
    return placed.module().name();
  }

  private static Rejected error(String fault, LinkSymbol symbol, String hint, String... notes) {
    return new Rejected(
        Diagnostic.error(symbol.span(), fault + " symbol " + symbol.name(), hint)
            .withNotes(List.of(notes)));
  }
}
