package stagebook.compiler.middle.ir;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SequencedMap;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stagebook.compiler.lang.minila.MinilaLowering;
import stagebook.compiler.middle.show.IrListing;
import stagebook.compiler.shape.Lines;
import stagebook.vm.code.Origin;
import stagebook.vm.code.Role;

/**
 * Reads the text that {@code %ir} prints, so that a test can give a pass its input as text. The
 * text does not say where globals and slots lie, so each gets the next free words, and an array
 * gets {@value #ELEMENTS}.
 */
public final class IrReader {
  private static final int ELEMENTS = 16;
  private static final List<Primitive> PRIMITIVES =
      List.of(
          Primitive.PRINT,
          Primitive.PRINT_BOOL,
          Primitive.WRITE,
          Primitive.NEW_LINE,
          MinilaLowering.CHECK,
          MinilaLowering.PUBLISH);

  /** A variable, a constant or a location. A cell calls its main's arguments "argument 1"…. */
  private static final String WORD = "([*!-]?(?:(?:frame\\.)?argument \\d+|[\\w.'\\[\\]]+))";

  private static final String OPERATOR = "([-+*/%=!<>|]+)";

  private final Map<String, Location.Global> globals;
  private final Map<String, Location.Slot> slots = new LinkedHashMap<>();
  private final Map<String, Var> variables = new HashMap<>();
  private final Set<String> heapPointers = new HashSet<>();
  private int frameWords;
  private int arguments;
  private String line = "";
  private List<String> found = List.of();

  private IrReader(Map<String, Location.Global> globals) {
    this.globals = globals;
  }

  public static IrProgram read(String text) {
    Map<String, Location.Global> globals = new HashMap<>();
    List<Procedure> procedures = new ArrayList<>();
    for (String procedure : text.strip().split("\\R\\s*\\R", -1)) {
      procedures.add(new IrReader(globals).procedure(procedure));
    }
    // The frame of the top level starts with the globals.
    Procedure top = procedures.getFirst();
    procedures.set(0, top.withFrameWords(top.frameWords() + globals.size()));
    return new IrProgram(procedures, List.of(), Optional.empty());
  }

  /** The text that {@link #read} reads. */
  public static String text(IrProgram program) {
    return IrListing.lines(program.procedures()).stream()
        .map(Lines.Line::text)
        .collect(Collectors.joining("\n"));
  }

  // procedure ::= [ top level | function NAME ( NAME, … ) ] { LABEL: { instruction } }
  private Procedure procedure(String text) {
    Pattern.compile("\\bptr ([\\w.']+)")
        .matcher(text)
        .results()
        .forEach(marked -> heapPointers.add(marked.group(1)));
    String name = "";
    List<Location.Slot> parameters = new ArrayList<>();
    List<BasicBlock> blocks = new ArrayList<>();
    for (String next : text.lines().toList()) {
      line = next.replace("(from an earlier cell)", "").replaceAll("\\bptr (?=\\w)", "").strip();
      if (matches("function (.+)\\((.*)\\)")) {
        name = found.get(0);
        items(found.get(1)).forEach(parameter -> parameters.add(slot(parameter)));
      } else if (matches("B(\\d+):")) {
        blocks.add(new BasicBlock(number(0), new ArrayList<>()));
      } else if (!blocks.isEmpty()) {
        blocks.getLast().code().add(instruction());
      } else if (!line.equals(Procedure.TOP_LEVEL)) {
        throw unreadable("a block starts with its label");
      }
    }
    return new Procedure(name, Origin.NONE, parameters, frameWords, variables.size(), blocks);
  }

  private Instr instruction() {
    if (matches(WORD + " = (.*)")) {
      String target = found.get(0);
      String value = found.get(1);
      return isLocation(target)
          ? new Instr.Store(location(target), atom(value), Origin.NONE)
          : definition(variable(target), value);
    }
    if (matches("goto B(\\d+)")) {
      return new Instr.Jump(number(0), Origin.NONE);
    }
    if (matches("if " + WORD + " " + OPERATOR + " " + WORD + " goto B(\\d+) else B(\\d+)")) {
      return new Instr.Branch(
          operator(found.get(1)),
          atom(found.get(0)),
          atom(found.get(2)),
          number(3),
          number(4),
          Origin.NONE);
    }
    if (matches("(try|goto) B(\\d+) handle B(\\d+)")) {
      return found.get(0).equals("try")
          ? new Instr.Try(number(1), number(2), Origin.NONE)
          : new Instr.AfterCall(number(1), number(2), Origin.NONE);
    }
    if (matches("raise " + WORD + "(?: handle B(\\d+))?")) {
      OptionalInt handler =
          found.get(1).isEmpty() ? OptionalInt.empty() : OptionalInt.of(number(1));
      return new Instr.Raise(atom(found.get(0)), handler, Origin.NONE);
    }
    if (matches("untry")) {
      return new Instr.EndTry(Origin.NONE);
    }
    if (matches("tail (\\S+)")) {
      return new Instr.TailCall(callee(found.get(0)), takeArguments(), Origin.NONE);
    }
    if (matches("part (\\S+)")) {
      return new Instr.Part(atom(found.get(0)), Origin.NONE);
    }
    if (matches("return " + WORD)) {
      return new Instr.Return(atom(found.get(0)), Origin.NONE);
    }
    if (matches("arg " + WORD)) {
      arguments++;
      return new Instr.Argument(atom(found.get(0)), Origin.NONE);
    }
    if (matches("clear frame\\.(.+)")) {
      return new Instr.Clear(slot(found.get(0)), Origin.NONE);
    }
    if (matches("halt(| .*)")) {
      return halt(items(found.get(0)));
    }
    for (Primitive primitive : PRIMITIVES) {
      if (matches(primitive.name() + "(?: (\\w+):)?(| .*)")) {
        List<String> operands = items(found.get(1));
        boolean isAbout =
            primitive.equals(MinilaLowering.CHECK) || primitive.equals(MinilaLowering.PUBLISH);
        String subject = isAbout && found.get(0).isEmpty() ? operands.getFirst() : found.get(0);
        return new Instr.Apply(
            primitive, subject, operands.stream().map(this::atom).toList(), Origin.NONE);
      }
    }
    throw unreadable("this is no instruction");
  }

  private Instr definition(Var target, String value) {
    if (matches(value, "input (\\d+)")) {
      return new Instr.Input(target, number(0), Origin.NONE);
    }
    if (matches(value, "call (\\S+)")) {
      return new Instr.Call(target, callee(found.get(0)), takeArguments(), Origin.NONE);
    }
    if (value.equals("input next")) {
      return new Instr.NextInput(target, Origin.NONE);
    }
    if (value.equals("caught value")) {
      return new Instr.Caught(target, Origin.NONE);
    }
    if (matches(value, "new (\\w+)(?: of (\\d+)|\\((.*)\\))")) {
      ObjectKind kind = ObjectKind.valueOf(found.get(0).toUpperCase(Locale.ROOT));
      List<Atom> fields = items(found.get(2)).stream().map(this::atom).toList();
      return new Instr.Allocate(
          target, kind, found.get(1).isEmpty() ? 0 : number(1), fields, Origin.NONE);
    }
    if (matches(value, "&frame\\.(.+)")) {
      return new Instr.AddressOf(target, slot(found.get(0)), Origin.NONE);
    }
    if (matches(value, WORD + " " + OPERATOR + " " + WORD)) {
      return new Instr.Binary(
          target, operator(found.get(1)), atom(found.get(0)), atom(found.get(2)), Origin.NONE);
    }
    return isLocation(value)
        ? new Instr.Load(target, location(value), Origin.NONE)
        : new Instr.Copy(target, atom(value), Origin.NONE);
  }

  private Atom callee(String word) {
    return word.startsWith("*") ? atom(word.substring(1)) : new CodeLabel(word);
  }

  private int takeArguments() {
    int count = arguments;
    arguments = 0;
    return count;
  }

  /** The program's value, if it has one, stands first and has no name. */
  private Instr halt(List<String> items) {
    SequencedMap<String, Atom> kept = new LinkedHashMap<>();
    SequencedMap<String, Location.Slot> spilled = new LinkedHashMap<>();
    for (String item : items) {
      String[] sides = item.split(": ", 2);
      boolean namedAgain =
          items.stream().skip(1).anyMatch(other -> other.split(": ", 2)[0].equals(item));
      boolean isResult = kept.isEmpty() && (namedAgain || item.matches("-?\\d+|_[tces]\\d+"));
      if (isLocation(item) && location(item) instanceof Location.Slot slot) {
        spilled.put(slot.name(), slot);
      } else {
        kept.put(isResult ? Instr.Halt.RESULT : sides[0], atom(sides[sides.length - 1]));
      }
    }
    return new Instr.Halt(kept, spilled, Origin.NONE);
  }

  /** A second variable called frame is {@code frame.2}, which is no slot. */
  private static boolean isLocation(String word) {
    return word.matches("[*!].+|.+\\[\\d+]|(global|frame)\\.\\D.*");
  }

  private Location location(String word) {
    if (word.startsWith("*")) {
      return new Location.Pointed(atom(word.substring(1)));
    }
    if (word.startsWith("!")) {
      return new Location.Contents(atom(word.substring(1)));
    }
    if (word.matches(".+\\[\\d+]")) {
      String[] parts = word.split("[\\[\\]]", -1);
      return new Location.Field(atom(parts[0]), Integer.parseInt(parts[1]));
    }
    String name = word.substring(word.indexOf('.') + 1);
    return word.startsWith("frame.")
        ? slot(name)
        : globals.computeIfAbsent(name, unused -> new Location.Global(name, globals.size()));
  }

  private Location.Slot slot(String name) {
    return slots.computeIfAbsent(
        name,
        unused -> {
          int words = name.endsWith("[]") ? ELEMENTS : 1;
          frameWords += words;
          return new Location.Slot(
              name, Role.LOCAL, frameWords - words, words, 0, heapPointers.contains(name));
        });
  }

  private Atom atom(String word) {
    if (word.startsWith("&")) {
      return new CodeLabel(word.substring(1));
    }
    return word.matches("-?\\d+") ? new Const(Integer.parseInt(word)) : variable(word);
  }

  private Var variable(String name) {
    if (isLocation(name) || !name.matches("argument \\d+|[A-Za-z_][\\w.']*")) {
      throw unreadable("'" + name + "' is not a variable");
    }
    Role role = name.matches("_[tces]\\d+") ? Role.TEMPORARY : Role.LOCAL;
    return variables.computeIfAbsent(
        name, unused -> new Var(variables.size(), name, role, 0, heapPointers.contains(name)));
  }

  private BinaryOp operator(String symbol) {
    return Arrays.stream(BinaryOp.values())
        .filter(op -> op.toString().equals(symbol))
        .findFirst()
        .orElseThrow(() -> unreadable("there is no operator " + symbol));
  }

  private static List<String> items(String list) {
    return list.isBlank() ? List.of() : List.of(list.strip().split(", ", -1));
  }

  private int number(int group) {
    return Integer.parseInt(found.get(group));
  }

  private boolean matches(String pattern) {
    return matches(line, pattern);
  }

  /** Whether all of a text matches. If it does, its groups are {@link #found}. */
  private boolean matches(String text, String pattern) {
    Matcher matcher = Pattern.compile(pattern).matcher(text);
    if (!matcher.matches()) {
      return false;
    }
    found =
        IntStream.rangeClosed(1, matcher.groupCount())
            .mapToObj(group -> Objects.requireNonNullElse(matcher.group(group), ""))
            .toList();
    return true;
  }

  private IllegalArgumentException unreadable(String why) {
    return new IllegalArgumentException("cannot read '" + line + "': " + why);
  }
}
