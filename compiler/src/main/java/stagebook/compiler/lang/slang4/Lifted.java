package stagebook.compiler.lang.slang4;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import stagebook.compiler.lang.slang4.typed.Naming;
import stagebook.compiler.lang.slang4.typed.Routine;
import stagebook.compiler.lang.slang4.typed.Symbol;
import stagebook.compiler.lang.slang4.typed.Type;
import stagebook.compiler.lang.slang4.typed.TypedItem;
import stagebook.vm.code.HeapImage;
import stagebook.vm.code.Place;
import stagebook.vm.code.Role;
import stagebook.vm.code.Variable;

/**
 * A program whose functions all stand at the top, with their closures or links explicit: all that a
 * back end needs.
 *
 * @param globals in the order of their addresses, from 0
 * @param preloaded values from earlier cells that are too large to be rebuilt by code. A machine
 *     starts with its objects in the heap, and its roots as the first globals
 * @param carried what comes from earlier cells, and runs before {@code items}
 * @param items the program's own. If the last is an expression, it gives the program's value
 * @param functions in the order in which their texts start
 * @param enclosing for a function, the one in whose text it stood
 * @param earlier those of the functions that come from earlier cells
 */
public record Lifted(
    Level level,
    Naming names,
    List<Symbol> globals,
    HeapImage preloaded,
    List<TypedItem> carried,
    List<TypedItem> items,
    List<Routine> functions,
    Map<Symbol, Routine> enclosing,
    Set<Symbol> earlier) {

  /** Whether a value of this type is a heap pointer. In Slang.2 none is, not even a ref. */
  public boolean isPointer(Type type) {
    return level.hasHeap() && type.isPointer();
  }

  /** The globals as code names them. On either machine they are the first words. */
  List<Variable> globalVariables() {
    return IntStream.range(0, globals.size())
        .mapToObj(at -> new Variable(names.of(globals.get(at)), Role.GLOBAL, new Place.Word(at)))
        .toList();
  }
}
