package stagebook.vm.machines.vrm;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import stagebook.vm.code.Code;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.OperandKind;
import stagebook.vm.code.Place;
import stagebook.vm.code.Role;
import stagebook.vm.code.Variable;
import stagebook.vm.machines.vrm.VrmStack.Level;
import stagebook.vm.run.RecentWrites;
import stagebook.vm.run.Snapshot;
import stagebook.vm.run.Snapshot.Area;
import stagebook.vm.run.Snapshot.Kind;
import stagebook.vm.run.Snapshot.Word;
import stagebook.vm.run.Value;

/**
 * Describes the machine's state as a debugger would. Names come from the assembly's symbolic
 * registers, and from each instruction's scope, in which the newest variable in a place counts.
 */
final class VrmPicture {
  private final Code code;
  private final VrmStack stack;
  private final VrmMemory memory;
  private final VrmHandlers handlers;
  private final VrmPointers pointers;
  private final VrmCallees callees;
  private final BitSet used = new BitSet();
  private final Map<Integer, Variable> symbolic = new HashMap<>();
  private final List<Variable> globals = new ArrayList<>();
  private final RecentWrites stores = new RecentWrites();
  private final RecentWrites results = new RecentWrites();
  private final boolean marksUnbound;
  private int globalWords;

  VrmPicture(Code code, VrmStack stack, VrmMemory memory, Vrm2Instructions vrm2) {
    this.code = code;
    this.stack = stack;
    this.memory = memory;
    this.handlers = vrm2.handlers;
    this.pointers = new VrmPointers(code, vrm2.objects);
    this.callees = new VrmCallees(code, stack);
    this.marksUnbound = IntStream.range(0, code.size() - 1).anyMatch(this::marksUnbound);
    Set<Place> variables = new HashSet<>();
    for (Variable global : code.assembly().globals()) {
      variables.add(global.place());
      if (global.place() instanceof Place.Word(int address)) {
        globals.add(global);
        globalWords = Math.max(globalWords, address + 1);
      }
    }
    code.registers()
        .forEach(
            (name, number) -> {
              Place place = new Place.Register(name);
              symbolic.put(
                  number,
                  new Variable(
                      name, variables.contains(place) ? Role.GLOBAL : Role.TEMPORARY, place));
            });
    for (Instruction instruction : code.instructions()) {
      for (int at = 0; at < instruction.operands().size(); at++) {
        if (instruction.op().kind(at) == OperandKind.REGISTER) {
          used.set(instruction.number(at));
        }
      }
    }
  }

  /**
   * The number of a symbolic register or of one written {@code r4}; -1 if the code has none such.
   */
  static int numberOf(String register, Code code) {
    Integer number = code.registers().get(register);
    if (number != null) {
      return number;
    }
    return code.registers().isEmpty() ? Integer.parseInt(register, 1, register.length(), 10) : -1;
  }

  /** Whether an instruction is start-up code that marks a variable as having no value yet. */
  private boolean marksUnbound(int index) {
    Instruction set = code.get(index);
    if (set.op() != VrmOp.SET
        || set.number(1) != VrmEnvironment.UNBOUND
        || !set.span().isNone()
        || set.origin().carried()) {
      return false;
    }
    List<Variable> named = code.get(index + 1).origin().scope().variables();
    return !named.isEmpty() && named.getLast().role() == Role.GLOBAL;
  }

  /** Notes what an instruction is about to write, which the next snapshots then show. */
  void watching(Instruction next) {
    if (next.op() == VrmOp.STW) {
      stores.add(stack.registers[stack.base + next.number(0)]);
    } else if (used.length() > Snapshot.MAX_WORDS && next.op().setsFirstOperand()) {
      results.add(next.number(0));
    }
  }

  Snapshot at(int pc) {
    List<Area> areas = new ArrayList<>();
    Level top = stack.level(0, pc);
    Level running = stack.level(stack.depth, pc);
    List<Word> registers = registers(running, pc);
    areas.add(
        new Area(
            Kind.REGISTERS, "registers", registers, registerCount(running) - registers.size()));
    int firstLoose = Math.min(globalWords, top.end());
    addWords(
        areas, Kind.VARIABLES, "globals", words(0, globalWords, globals, top, pc), globalWords);
    List<Word> loose = words(firstLoose, top.end(), variables(top), top, pc);
    List<Word> held = new ArrayList<>(handlers.words(0, code));
    if (stack.depth > 0) {
      // Objects that only the waiting top level holds would otherwise be missing from the picture.
      registers(top, pc).stream()
          .filter(word -> word.value() instanceof Value.HeapPointer)
          .forEach(held::add);
    }
    loose.addAll(held);
    addWords(areas, Kind.STACK, "stack", loose, top.end() - firstLoose + held.size());
    for (int depth = Math.max(1, stack.depth - Snapshot.MAX_FRAMES + 1);
        depth <= stack.depth;
        depth++) {
      areas.add(frame(depth, pc));
    }
    return new Snapshot(pointers.after(areas));
  }

  private static void addWords(
      List<Area> areas, Kind kind, String title, List<Word> words, int all) {
    if (all > 0) {
      areas.add(new Area(kind, title, words, all - words.size()));
    }
  }

  private Area frame(int depth, int pc) {
    Level level = stack.level(depth, pc);
    int site = stack.level(depth - 1, pc).pc();
    List<Word> words = words(level.fp(), level.end(), variables(level), level, pc);
    String arguments =
        words.stream()
            .limit(callees.arguments(depth, pc))
            .filter(word -> word.role() != Role.STATIC_LINK)
            .map(word -> argument(word.value()))
            .collect(Collectors.joining(", "));
    int omitted = level.end() - level.fp() - words.size();
    Value back = Value.codeAddress(code, code.address(site + 1), "");
    words.addFirst(new Word("call " + depth, "", Role.RETURN_ADDRESS, back));
    words.addAll(handlers.words(depth, code));
    // The running function has its registers in their own area too; here only its variables count.
    registers(level, pc).stream()
        .filter(word -> word.role().isVariable() || (depth < stack.depth && isTelling(word)))
        .forEach(words::add);
    return new Area(
        Kind.FRAME, callees.name(depth, pc) + "(" + arguments + ")", depth, words, omitted);
  }

  private static String argument(Value value) {
    return value instanceof Value.Reference && !value.target().isEmpty()
        ? "&" + value.target().split(" ", 2)[0]
        : value.text();
  }

  private static boolean isTelling(Word register) {
    return !register.name().isEmpty() || register.value() instanceof Value.HeapPointer;
  }

  private List<Variable> variables(Level level) {
    return code.get(level.pc()).origin().scope().variables();
  }

  /** Until its {@code ent} has run, a function has no registers worth showing. */
  private int registerCount(Level level) {
    return code.get(level.pc()).op() == VrmOp.ENT ? 0 : used.get(0, level.window()).cardinality();
  }

  private List<Word> registers(Level level, int pc) {
    Map<Integer, Variable> named = new HashMap<>();
    for (Variable variable : variables(level)) {
      if (variable.place() instanceof Place.Register(String name)) {
        named.put(numberOf(name, code), variable);
      }
    }
    int count = registerCount(level);
    IntStream first = used.stream().limit(Math.min(Snapshot.MAX_WORDS, count));
    return IntStream.concat(first, results.within(0, count == 0 ? 0 : level.window()))
        .sorted()
        .distinct()
        .mapToObj(
            number ->
                word(
                    "r" + number,
                    named.getOrDefault(number, symbolic.get(number)),
                    stack.registers[level.base() + number],
                    pointers.inRegister(level, number),
                    pc))
        .toList();
  }

  private List<Word> words(int from, int to, List<Variable> variables, Level level, int pc) {
    int end = Math.min(to, from + Snapshot.MAX_WORDS);
    Map<Integer, Variable> named = names(from, end, variables, level.fp());
    List<Word> words = new ArrayList<>();
    for (int address :
        IntStream.concat(IntStream.range(from, end), later(end, to, variables, level.fp()))
            .toArray()) {
      if (address >= end) {
        named.putAll(names(address, address + 1, variables, level.fp()));
      }
      words.add(
          word(
              Integer.toString(address),
              named.get(address),
              memory.load(address),
              pointers.inMemory(level, address),
              pc));
    }
    return words;
  }

  /** Of the words that lie beyond a long array, the variables and the elements just written. */
  private IntStream later(int from, int to, List<Variable> variables, int fp) {
    IntStream own =
        variables.stream()
            .filter(variable -> !variable.name().endsWith("[]"))
            .mapToInt(variable -> addressOf(variable, fp))
            .filter(address -> address >= from && address < to)
            .limit(Snapshot.MAX_WORDS);
    return IntStream.concat(own, stores.within(from, to)).sorted().distinct();
  }

  private static int addressOf(Variable variable, int fp) {
    return switch (variable.place()) {
      case Place.Word(int fixed) -> fixed;
      case Place.InFrame(int offset) -> fp + offset;
      default -> -1;
    };
  }

  /** What the words in a range of addresses are. A variable called {@code a[]} is elements only. */
  private static Map<Integer, Variable> names(int from, int to, List<Variable> variables, int fp) {
    Map<Integer, Variable> named = new HashMap<>();
    for (Variable variable : variables) {
      int address = addressOf(variable, fp);
      String name = variable.name().replace("[]", "");
      int start = address - variable.elements();
      for (int at = Math.max(from, start); at < Math.min(to, address); at++) {
        named.put(
            at,
            new Variable(
                name + "[" + (at - start) + "]",
                variable.role(),
                new Place.Word(at),
                0,
                Math.max(0, variable.pointers() - 1)));
      }
      if (address >= from && address < to && name.equals(variable.name())) {
        named.put(address, variable);
      }
    }
    return named;
  }

  private Word word(String place, @Nullable Variable variable, int value, boolean root, int pc) {
    if (variable == null || (marksUnbound && value == VrmEnvironment.UNBOUND)) {
      return new Word(place, "", Role.TEMPORARY, root ? pointers.value(value) : Value.of(value));
    }
    Value shown = Value.of(value);
    if (root || variable.heapPointer()) {
      shown = pointers.value(value);
    } else if (variable.role() == Role.STATIC_LINK) {
      int depth = depthOf(value, pc);
      shown =
          Value.reference(
              value, depth == 0 ? "the top level" : "the frame of " + callees.name(depth, pc));
    } else if (variable.pointers() > 0) {
      shown = Value.reference(value, target(value, pc));
    }
    return new Word(place, variable.name(), variable.role(), shown);
  }

  /** The variable at an address, such as "r in main", or empty. */
  private String target(int address, int pc) {
    if (address < 0 || address >= stack.sp) {
      return "";
    }
    int depth = depthOf(address, pc);
    Level level = stack.level(depth, pc);
    Variable found =
        names(address, address + 1, address < globalWords ? globals : variables(level), level.fp())
            .get(address);
    return found == null ? "" : found.name() + (depth == 0 ? "" : " in " + callees.name(depth, pc));
  }

  /** The depth of the call whose frame holds an address. */
  private int depthOf(int address, int pc) {
    int low = 0;
    for (int high = stack.depth; low < high; ) {
      int middle = (low + high + 1) / 2;
      if (stack.level(middle, pc).fp() <= address) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
