package stagebook.compiler.middle.ir;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SequencedMap;
import java.util.function.Supplier;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;
import stagebook.vm.code.Origin;
import stagebook.vm.code.Role;
import stagebook.vm.code.Scope;

/**
 * Collects one procedure for a lowering: it hands out variables, slots and labels, and cuts the
 * code into blocks.
 */
public final class IrBuilder {
  /** More words than any store has. A frame stops growing here, so that its size cannot wrap. */
  private static final int TOO_MANY_WORDS = 1 << 29;

  private final String name;
  private final Origin start;
  private final List<Location.Slot> parameters = new ArrayList<>();
  private final List<BasicBlock> blocks = new ArrayList<>();
  private final Map<String, Integer> namesakes = new HashMap<>();
  private final List<Instr> open = new ArrayList<>();
  private int openLabel;
  private boolean closed;
  private int labels = 1;
  private int variables;
  private int temporaries;
  private int wordsInUse;
  private int frameWords;
  private boolean carrying;

  /** The handler of the innermost try whose body is being added. */
  private OptionalInt handler = OptionalInt.empty();

  /**
   * Starts a function, or with an empty name the top level. {@code carried} marks all of it as
   * coming from an earlier cell.
   */
  public IrBuilder(String name, Span span, boolean carried) {
    this.name = name;
    this.carrying = carried;
    this.start = at(span);
  }

  public Origin at(Span span) {
    return new Origin(span, "", Scope.TOP, carrying);
  }

  /** Marks all that {@code emission} adds as bringing in values from earlier cells. */
  public void carried(Runnable emission) {
    boolean before = carrying;
    carrying = true;
    emission.run();
    carrying = before;
  }

  /** A new variable. The second one called x is {@code x.2}. */
  public Var variable(String wanted, Role role, int pointers) {
    return variable(wanted, role, pointers, false);
  }

  public Var variable(String wanted, Role role, int pointers, boolean heapPointer) {
    int count = namesakes.merge(wanted, 1, Integer::sum);
    // A name such as _c7 is left free for the variables that later stages make.
    boolean reserved =
        role != Role.TEMPORARY && wanted.startsWith("_") && wanted.matches("_[ces][0-9]+");
    return new Var(
        variables++,
        count == 1 && !reserved ? wanted : wanted + "." + count,
        role,
        pointers,
        heapPointer);
  }

  public Var temporary() {
    return temporary(false);
  }

  public Var temporary(boolean heapPointer) {
    return variable("_t" + ++temporaries, Role.TEMPORARY, 0, heapPointer);
  }

  public Location.Slot parameter(String parameter, int pointers) {
    return parameter(parameter, Role.ARGUMENT, pointers, false);
  }

  public Location.Slot parameter(String parameter, Role role, int pointers, boolean heapPointer) {
    parameters.add(new Location.Slot(parameter, role, wordsInUse, 1, pointers, heapPointer));
    reserve(1);
    return parameters.getLast();
  }

  public Location.Slot slot(String slot, Role role, int words, int pointers) {
    int offset = wordsInUse;
    reserve(words);
    return new Location.Slot(slot, role, offset, words, pointers, false);
  }

  /** Leaves room in the frame, as the top level does for the globals. */
  public void reserve(int words) {
    wordsInUse = (int) Math.min(TOO_MANY_WORDS, (long) wordsInUse + words);
    frameWords = Math.max(frameWords, wordsInUse);
  }

  /** Lowers a block of the source. Later blocks may use its slots again. */
  public void scoped(Runnable lowering) {
    int before = wordsInUse;
    lowering.run();
    wordsInUse = before;
  }

  public int newLabel() {
    return labels++;
  }

  /** Starts the block with this label. If the code before it can go on, it goes on here. */
  public void place(int label) {
    jump(label, open.isEmpty() ? Span.NONE : open.getLast().span());
    openLabel = label;
    closed = false;
  }

  public void add(Instr instr) {
    Job.checkpoint();
    if (closed) {
      place(newLabel()); // Code after a return: nothing reaches it, but it is part of the program.
    }
    open.add(instr);
    if (instr instanceof Instr.Exit) {
      blocks.add(new BasicBlock(openLabel, List.copyOf(open)));
      open.clear();
      closed = true;
    }
  }

  /** Adds an exit that the source only implies, unless the block has just ended. */
  public void close(Instr.Exit exit) {
    if (!closed) {
      add(exit);
    }
  }

  public void jump(int label, Span span) {
    close(new Instr.Jump(label, at(span)));
  }

  /** Goes to {@code yes} unless the value is 0. */
  public void branch(Atom value, int yes, int no, Span span) {
    add(new Instr.Branch(BinaryOp.UNEQUAL, value, Const.ZERO, yes, no, at(span)));
  }

  public void copy(Var target, Atom value, Span span) {
    add(new Instr.Copy(target, value, at(span)));
  }

  public void apply(Primitive primitive, Span span, Atom... arguments) {
    add(new Instr.Apply(primitive, "", List.of(arguments), at(span)));
  }

  public Var binary(BinaryOp op, Atom left, Atom right, Span span) {
    Var result = temporary();
    add(new Instr.Binary(result, op, left, right, at(span)));
    return result;
  }

  public Var load(Location from, Span span) {
    return load(from, false, span);
  }

  public Var load(Location from, boolean heapPointer, Span span) {
    Var result = temporary(heapPointer);
    add(new Instr.Load(result, from, at(span)));
    return result;
  }

  public Var call(String function, List<Atom> arguments, Span span) {
    return call(new CodeLabel(function), arguments, false, span);
  }

  public Var call(Atom callee, List<Atom> arguments, boolean heapPointer, Span span) {
    pass(arguments, span);
    Var result = temporary(heapPointer);
    add(new Instr.Call(result, callee, arguments.size(), at(span)));
    if (handler.isPresent()) {
      int next = newLabel();
      add(new Instr.AfterCall(next, handler.getAsInt(), at(span)));
      place(next);
    }
    return result;
  }

  public void tailCall(Atom callee, List<Atom> arguments, Span span) {
    pass(arguments, span);
    add(new Instr.TailCall(callee, arguments.size(), at(span)));
  }

  private void pass(List<Atom> arguments, Span span) {
    arguments.forEach(argument -> add(new Instr.Argument(argument, at(span))));
  }

  /** Adds the body of a try, in which calls and raises may reach the block {@code handledAt}. */
  public void guarded(int handledAt, Runnable body, Span span) {
    int inside = newLabel();
    add(new Instr.Try(inside, handledAt, at(span)));
    place(inside);
    OptionalInt outer = handler;
    handler = OptionalInt.of(handledAt);
    body.run();
    handler = outer;
    if (isOpen()) {
      add(new Instr.EndTry(at(span)));
    }
  }

  public void raise(Atom value, Span span) {
    add(new Instr.Raise(value, handler, at(span)));
  }

  /** Whether control can go on from the last instruction to the next one added. */
  public boolean isOpen() {
    return !closed;
  }

  /** The value that an operand has now, safe from the assignments of operands that run after it. */
  public Atom fixed(Atom value, Span span) {
    if (value instanceof Var variable && !variable.isTemporary()) {
      Var saved = temporary();
      copy(saved, value, span);
      return saved;
    }
    return value;
  }

  /** Lowers a test, which must go to one of two labels. */
  public interface Test {
    void jump(int yes, int no);
  }

  public void choice(Test test, Runnable then, Runnable otherwise, Span span) {
    int yes = newLabel();
    int no = newLabel();
    int end = newLabel();
    test.jump(yes, no);
    place(yes);
    then.run();
    jump(end, span);
    place(no);
    otherwise.run();
    jump(end, span);
    place(end);
  }

  /** A choice between two values. */
  public Var either(Test test, Supplier<Atom> then, Supplier<Atom> otherwise, Span span) {
    Var result = temporary();
    choice(
        test,
        () -> copy(result, then.get(), span),
        () -> copy(result, otherwise.get(), span),
        span);
    return result;
  }

  public void loop(Test test, Runnable body, Span span) {
    int top = newLabel();
    int again = newLabel();
    int end = newLabel();
    place(top);
    test.jump(again, end);
    place(again);
    body.run();
    jump(top, span);
    place(end);
  }

  public void halt(SequencedMap<String, Atom> kept) {
    add(new Instr.Halt(kept, new LinkedHashMap<>(), Origin.NONE));
  }

  /** The procedure, with its blocks numbered from the top. */
  public Procedure finish() {
    int[] number = new int[labels];
    for (int index = 0; index < blocks.size(); index++) {
      number[blocks.get(index).label()] = index;
    }
    List<BasicBlock> numbered = new ArrayList<>();
    for (BasicBlock block : blocks) {
      Instr.Exit exit = Rewrite.labels(block.exit(), label -> number[label]);
      numbered.add(new BasicBlock(numbered.size(), block.withExit(exit).code()));
    }
    return new Procedure(
        name, start, List.copyOf(parameters), frameWords, variables, List.copyOf(numbered));
  }
}
