package stagebook.compiler.lang.slang4.values;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stagebook.compiler.lang.slang4.typed.Blueprint;
import stagebook.compiler.lang.slang4.typed.Captures;
import stagebook.compiler.lang.slang4.typed.Naming;
import stagebook.compiler.lang.slang4.typed.Symbol;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;
import stagebook.vm.code.HeapImage;
import stagebook.vm.code.Role;
import stagebook.vm.run.Snapshot;
import stagebook.vm.run.Store;
import stagebook.vm.run.Value;

/** The interpreter's globals and active calls, and how views and notebooks read them. */
public final class InterpreterState {
  /** An active call, or the top level. Its variables are those of the term that it last came to. */
  public static final class Frame {
    private final Optional<Captures> function;
    private Environment variables;

    /** Its {@code try}s whose bodies are running, the innermost last. */
    private final List<Span> handlers = new ArrayList<>();

    Frame(Optional<Captures> function, Environment variables) {
      this.function = function;
      this.variables = variables;
    }
  }

  private final boolean showsHeap;
  private final Naming names;
  private final Map<Symbol, Datum> globals = new LinkedHashMap<>();
  private final List<Frame> frames = new ArrayList<>();

  /** The value of the last step. A new object is in no variable yet, but should be seen. */
  private Datum latest = Datum.UNIT;

  /**
   * Without {@code showsHeap}, as in Slang.2, a ref counts as a variable that holds its contents.
   */
  public InterpreterState(boolean showsHeap, Naming names) {
    this.showsHeap = showsHeap;
    this.names = names;
    frames.add(new Frame(Optional.empty(), Environment.EMPTY));
  }

  public void define(Symbol global, Datum value) {
    globals.put(global, value);
  }

  public Datum global(Symbol global) {
    return Objects.requireNonNull(globals.get(global));
  }

  public void push(Captures function, Environment variables) {
    frames.add(new Frame(Optional.of(function), variables));
  }

  /** Ends the newest call, and returns its function's name. */
  public String pop() {
    return names.of(frames.removeLast().function.orElseThrow().routine().name());
  }

  /** The function of the newest call, if there is one. */
  public Optional<Symbol> running() {
    return frames.getLast().function.map(function -> function.routine().name());
  }

  public void see(Environment variables) {
    see(variables, Datum.UNIT);
  }

  public void see(Environment variables, Datum value) {
    frames.getLast().variables = variables;
    latest = value;
  }

  public void setHandler(Span attempt) {
    frames.getLast().handlers.add(attempt);
  }

  public void removeHandler() {
    frames.getLast().handlers.removeLast();
  }

  public Stream<Datum> roots() {
    return Stream.concat(
        globals.values().stream(),
        frames.stream().flatMap(frame -> frame.variables.variables().values().stream()));
  }

  public Optional<Value> variable(String name) {
    return globals.keySet().stream()
        .filter(global -> names.of(global).equals(name))
        .findFirst()
        .map(global -> valueOf(global(global)));
  }

  public HeapImage image(List<Store.Root> roots, Datum result) {
    Map<String, Datum> named = new HashMap<>();
    globals.forEach((global, value) -> named.put(names.of(global), stored(value)));
    return DatumHeap.image(
        roots.stream().map(root -> root.global().map(named::get).orElse(result)).toList());
  }

  public Value valueOf(Datum value) {
    return switch (stored(value)) {
      case Datum.Plain plain -> Value.spelled(plain.number(), plain.toString());
      case Datum.Compound object -> Value.heapPointer(object.serial(), object.blueprint().title());
    };
  }

  public Snapshot snapshot() {
    Deque<Datum> shown = new ArrayDeque<>();
    List<Snapshot.Area> areas = new ArrayList<>();
    if (!globals.isEmpty()) {
      areas.add(area(Snapshot.Kind.VARIABLES, "globals", 0, globals, symbol -> Role.GLOBAL, shown));
    }
    for (int depth = Math.max(0, frames.size() - Snapshot.MAX_FRAMES);
        depth < frames.size();
        depth++) {
      Frame frame = frames.get(depth);
      Map<Symbol, Datum> variables = frame.variables.variables();
      List<Symbol> parameters =
          frame.function.map(each -> each.routine().parameters()).orElse(List.of());
      // A function's own name says nothing in its frame, and in Slang.2 no function is a value.
      frame.function.ifPresent(function -> function.binding().forEach(variables::remove));
      variables
          .keySet()
          .removeIf(symbol -> symbol.name().isEmpty() || (symbol.isFunction() && !showsHeap));
      Function<Symbol, Role> roles =
          symbol ->
              parameters.contains(symbol)
                  ? Role.ARGUMENT
                  : frame.function.filter(each -> each.variables().contains(symbol)).isPresent()
                      ? Role.CAPTURED
                      : Role.LOCAL;
      if (!showsHeap) {
        variables.keySet().removeIf(symbol -> roles.apply(symbol) == Role.CAPTURED);
      }
      Snapshot.Area area =
          withLinks(
              depth > 0
                  ? area(
                      Snapshot.Kind.FRAME, title(frame, parameters), depth, variables, roles, shown)
                  : area(Snapshot.Kind.STACK, "top level", 0, variables, roles, shown));
      if (depth > 0 || !area.words().isEmpty()) {
        areas.add(area);
      }
    }
    shown.push(stored(latest));
    areas.addAll(objects(shown));
    return new Snapshot(areas);
  }

  /** A frame with what it has besides variables: a static link, handlers, and an object at hand. */
  private Snapshot.Area withLinks(Snapshot.Area area) {
    Frame frame = frames.get(area.depth());
    List<Snapshot.Word> words = new ArrayList<>(area.words());
    if (!showsHeap && frame.function.filter(function -> !function.isPlain()).isPresent()) {
      int outer = enclosing(area.depth());
      words.addFirst(
          new Snapshot.Word(
              "link", "", Role.STATIC_LINK, Value.spelled(outer, Snapshot.placeOfCall(outer))));
    }
    for (int at = Math.max(0, frame.handlers.size() - Snapshot.MAX_WORDS);
        at < frame.handlers.size();
        at++) {
      int line = frame.handlers.get(at).line();
      words.add(
          new Snapshot.Word(
              "try " + (at + 1), "", Role.HANDLER, Value.spelled(line, "line " + line)));
    }
    if (area.depth() == frames.size() - 1 && stored(latest) instanceof Datum.Compound) {
      words.add(new Snapshot.Word("the value", "(value)", Role.TEMPORARY, valueOf(latest)));
    }
    return new Snapshot.Area(area.kind(), area.title(), area.depth(), words, area.omitted());
  }

  /** Where no function is a value, a call sees the newest call of the function around its own. */
  private int enclosing(int depth) {
    Optional<Symbol> parent = frames.get(depth).function.orElseThrow().parent();
    int outer = parent.isEmpty() ? 0 : depth - 1;
    while (outer > 0
        && !frames.get(outer).function.map(each -> each.routine().name()).equals(parent)) {
      outer--;
    }
    return outer;
  }

  private String title(Frame frame, List<Symbol> parameters) {
    String arguments =
        parameters.stream()
            .filter(parameter -> !parameter.name().isEmpty())
            .map(parameter -> String.valueOf(frame.variables.find(parameter)))
            .collect(Collectors.joining(", "));
    return names.of(frame.function.orElseThrow().routine().name())
        + "("
        + Words.shorten(arguments, 60)
        + ")";
  }

  private Snapshot.Area area(
      Snapshot.Kind kind,
      String title,
      int depth,
      Map<Symbol, Datum> variables,
      Function<Symbol, Role> roles,
      Deque<Datum> shown) {
    List<Snapshot.Word> words = new ArrayList<>();
    for (Symbol symbol : variables.keySet().stream().limit(Snapshot.MAX_WORDS).toList()) {
      Datum value = Objects.requireNonNull(variables.get(symbol));
      words.add(
          new Snapshot.Word(names.of(symbol), symbol.name(), roles.apply(symbol), valueOf(value)));
      shown.push(stored(value));
    }
    return new Snapshot.Area(kind, title, depth, words, variables.size() - words.size());
  }

  /** The objects nearest to the given values, in the order in which they were made. */
  private List<Snapshot.Area> objects(Deque<Datum> waiting) {
    Map<Integer, Snapshot.Area> areas = new TreeMap<>();
    while (!waiting.isEmpty() && areas.size() < Snapshot.MAX_OBJECTS) {
      if (waiting.remove() instanceof Datum.Compound object
          && !areas.containsKey(object.serial())) {
        areas.put(object.serial(), area(object));
        IntStream.range(0, Math.min(object.size(), Snapshot.MAX_WORDS))
            .forEach(at -> waiting.add(object.get(at)));
      }
    }
    return List.copyOf(areas.values());
  }

  private Snapshot.Area area(Datum.Compound object) {
    List<Value> values = new ArrayList<>();
    object.blueprint().code().forEach(code -> values.add(Value.spelled(0, code.name())));
    IntStream.range(0, object.size()).forEach(at -> values.add(valueOf(object.get(at))));
    if (object.blueprint() instanceof Blueprint.OfClosure closure) {
      values.set(0, Value.spelled(0, names.of(closure.function())));
    }
    List<String> fields = object.blueprint().fields();
    List<Snapshot.Word> words = new ArrayList<>();
    words.add(new Snapshot.Word(object.toString(), "", Role.HEADER, Value.spelled(0, "")));
    for (int at = 0; at < Math.min(values.size(), Snapshot.MAX_WORDS); at++) {
      words.add(
          new Snapshot.Word(object + "." + (at + 1), fields.get(at), Role.FIELD, values.get(at)));
    }
    return new Snapshot.Area(
        Snapshot.Kind.OBJECT, object.blueprint().title(), words, values.size() + 1 - words.size());
  }

  private Datum stored(Datum value) {
    return !showsHeap && value instanceof Datum.Compound ref ? ref.get(0) : value;
  }
}
