package stagebook.compiler.lang.c.driver;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import stagebook.compiler.lang.c.CheckedC;
import stagebook.compiler.lang.c.Expr;
import stagebook.compiler.lang.c.Global;
import stagebook.compiler.lang.c.Node;
import stagebook.compiler.lang.c.Operator;
import stagebook.compiler.lang.c.Symbol;
import stagebook.vm.run.Store;

/**
 * Takes the globals of a finished run into the notebook's store.
 *
 * <p>A self-contained micro-C cell runs with its globals from address 0, as a file would, although
 * earlier globals may own those addresses. Its globals then move, and their pointers with them. A
 * word counts as a pointer if it is declared as one, or if the cell assigns it an address.
 */
final class ReadBack {
  private final CheckedC program;
  private final Store run;
  private final GlobalStore store;
  private final NavigableMap<Integer, Symbol> movedTargets = new TreeMap<>();
  private final Set<String> mentioned = new HashSet<>();
  private final Set<String> givenAddress = new HashSet<>();

  /** The reading of a run, for a {@code store} that already has room for the program's globals. */
  ReadBack(CheckedC program, Store run, GlobalStore store) {
    this.program = program;
    this.run = run;
    this.store = store;
  }

  GlobalStore globals() {
    if (!program.dialect().hasAddresses()) {
      return store.updating(program.globals().stream().map(this::byName).toList());
    }
    List<Global> read = program.globals().stream().map(this::byAddress).toList();
    GlobalStore own = new GlobalStore(read);
    if (read.stream().noneMatch(Global::earlier) && own.all().size() == store.all().size()) {
      return own;
    }
    for (Global global : own.all()) {
      Symbol symbol = global.symbol();
      if (home(symbol).first() != symbol.first()
          && (symbol.isArray() || program.isPointedAt(symbol))) {
        movedTargets.put(symbol.first(), symbol);
      }
    }
    program.functions().forEach(function -> function.walk(this::note));
    List<Global> changed = new ArrayList<>();
    for (Global before : program.globals()) {
      Global after = own.get(before.symbol().name());
      // With --fresh, a global that the run never touched must not lose its value.
      if (!before.earlier()
          || mentioned.contains(before.symbol().name())
          || differ(before, after)) {
        changed.add(moved(after));
      }
    }
    return store.updating(changed);
  }

  private Global byName(Global global) {
    Symbol symbol = global.symbol();
    return holding(
        home(symbol),
        new int[] {run.variable(symbol.name()).map(value -> value.number().intValue()).orElse(0)},
        true);
  }

  private Global byAddress(Global global) {
    Symbol symbol = global.symbol();
    return holding(
        symbol,
        addresses(symbol).map(address -> run.word(address).number().intValue()).toArray(),
        global.earlier());
  }

  private Global moved(Global global) {
    Symbol symbol = global.symbol();
    int[] words =
        addresses(symbol)
            .map(
                address ->
                    isPointer(symbol, address)
                        ? moved(global.start(address))
                        : global.start(address))
            .toArray();
    return holding(home(symbol), words, true);
  }

  private int moved(int pointer) {
    Map.Entry<Integer, Symbol> target = movedTargets.floorEntry(pointer);
    return target != null && pointer < target.getValue().end()
        ? pointer - target.getKey() + home(target.getValue()).first()
        : pointer;
  }

  private boolean isPointer(Symbol symbol, int address) {
    boolean isElement = address < symbol.offset();
    if (symbol.isArray() && !isElement) {
      return true;
    }
    boolean declaredSo = symbol.declaration().type().pointers() > (isElement ? 1 : 0);
    return givenAddress.contains(symbol.name())
        || (declaredSo && mentioned.contains(symbol.name()));
  }

  private void note(Node node) {
    if (node instanceof Expr.Name name && program.symbolOf(name).isGlobal()) {
      mentioned.add(name.name());
    }
    if (node instanceof Expr.Assign assign
        && !movedTargets.isEmpty()
        && pointers(assign.value()) > 0) {
      Expr.Access target =
          assign.target() instanceof Expr.Index element ? element.array() : assign.target();
      if (target instanceof Expr.Name name && program.symbolOf(name).isGlobal()) {
        givenAddress.add(name.name());
      }
    }
  }

  /** How many times an expression's value can be followed, going by the declared types. */
  private int pointers(Expr expr) {
    return switch (expr) {
      case Expr.Name name -> program.symbolOf(name).declaration().type().pointers();
      case Expr.AddressOf address -> 1 + pointers(address.target());
      case Expr.Deref deref -> Math.max(0, pointers(deref.pointer()) - 1);
      case Expr.Index element -> Math.max(0, pointers(element.array()) - 1);
      case Expr.Assign assign -> pointers(assign.value());
      case Expr.Binary sum when sum.op() == Operator.ADD ->
          Math.max(pointers(sum.left()), pointers(sum.right()));
      case Expr.Binary less when less.op() == Operator.SUBTRACT ->
          pointers(less.right()) > 0 ? 0 : pointers(less.left());
      default -> 0;
    };
  }

  private Symbol home(Symbol symbol) {
    return store.get(symbol.name()).symbol();
  }

  private static boolean differ(Global before, Global after) {
    return addresses(before.symbol())
        .anyMatch(address -> before.start(address) != after.start(address));
  }

  private static IntStream addresses(Symbol symbol) {
    return IntStream.range(symbol.first(), symbol.end());
  }

  private static Global holding(Symbol symbol, int[] words, boolean earlier) {
    return new Global(symbol, earlier, Optional.of(index -> words[index]));
  }
}
