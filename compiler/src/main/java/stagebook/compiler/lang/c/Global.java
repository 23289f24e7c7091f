package stagebook.compiler.lang.c;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;
import stagebook.vm.code.Place;
import stagebook.vm.code.Role;
import stagebook.vm.code.Variable;
import stagebook.vm.run.WordStore;

/**
 * A global variable, and what its words hold when a run starts.
 *
 * @param earlier whether an earlier cell declared it
 * @param carried its elements and then its own word, as an earlier run left them; if this is empty,
 *     it starts as its declaration makes it
 */
public record Global(Symbol symbol, boolean earlier, Optional<IntUnaryOperator> carried) {
  /** The first content of an address from {@code symbol.first()} to {@code symbol.offset()}. */
  public int start(int address) {
    if (carried.isPresent()) {
      return carried.get().applyAsInt(address - symbol.first());
    }
    return symbol.isArray() && address == symbol.offset() ? symbol.first() : 0;
  }

  /** Adds a newly declared global above those of a list. */
  public static void append(List<Global> globals, Declaration declaration) {
    int first = globals.isEmpty() ? 0 : globals.getLast().symbol().end();
    Symbol symbol = new Symbol(declaration, Role.GLOBAL, first);
    if ((long) first + symbol.elements() >= Integer.MAX_VALUE) {
      throw tooLarge(declaration);
    }
    globals.add(new Global(symbol, false, Optional.empty()));
  }

  public static Rejected tooLarge(Declaration declaration) {
    return Rejected.limit(
        declaration.span(),
        "with " + Words.quote(declaration.name()) + ", the globals do not fit in the store",
        "it has " + Words.count(WordStore.SIZE, "word") + ", and the stack needs some of them");
  }

  /** What a machine's views and a notebook know of it. */
  public Variable variable() {
    return symbol.at(new Place.Word(symbol.offset()));
  }
}
