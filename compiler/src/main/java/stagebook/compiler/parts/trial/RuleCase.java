package stagebook.compiler.parts.trial;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stagebook.compiler.back.peephole.PeepholeRule;
import stagebook.compiler.back.peephole.Replacement;
import stagebook.compiler.back.show.RewritingView;
import stagebook.compiler.back.template.Arithmetic;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;
import stagebook.vm.code.Assembly;
import stagebook.vm.code.Emitter;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Opcode;
import stagebook.vm.code.Operand;

/** One test of a rule: a matching piece of code and its replacement, run from the same state. */
final class RuleCase {
  private static final String START = ".start";

  private final PeepholeRule rule;
  private final StateBuilder states;
  private final RandomChoices choices;
  private final Replacement replacement;
  private final Instruction end;
  private final List<Instruction> both;
  private final String entry;
  private final List<Instruction> prologue;
  private int entrance;
  private boolean stackSuffices;

  private RuleCase(
      PeepholeRule rule,
      StateBuilder states,
      RandomChoices choices,
      Replacement replacement,
      Instruction end) {
    this.rule = rule;
    this.states = states;
    this.choices = choices;
    this.replacement = replacement;
    this.end = end;
    this.both =
        Stream.concat(replacement.removed().stream(), replacement.added().stream()).toList();
    // Other code may jump to any label that the rule keeps.
    List<String> entries = new ArrayList<>(List.of(START));
    replacement
        .removed()
        .forEach(old -> old.labels().stream().filter(rule::places).forEach(entries::add));
    this.entry = choices.among(entries);
    this.prologue = prologue();
  }

  /** A test made from the choices, unless the rule does not apply to the code that they give. */
  static Optional<RuleCase> of(
      PeepholeRule rule, StateBuilder states, Arithmetic arithmetic, RandomChoices choices) {
    List<Instruction> code = MatchingCode.of(rule, states, choices);
    AtomicInteger labels = new AtomicInteger();
    return Replacement.of(rule, code, arithmetic, () -> "new." + labels.incrementAndGet())
        .map(replacement -> new RuleCase(rule, states, choices, replacement, code.getLast()));
  }

  RandomChoices choices() {
    return choices;
  }

  /** Sets the state and jumps into the window. Then come the places that the window may go to. */
  private List<Instruction> prologue() {
    Emitter out = new Emitter("", 0);
    boolean usesMemory = states.setUp(both, choices, out);
    int enough = 1 + Math.max(pops(replacement.removed()), pops(replacement.added()));
    int depth = usesMemory ? enough : Math.min(enough, choices.below(4 * enough));
    stackSuffices = depth == enough;
    for (int pushed = 0; pushed < depth; pushed++) {
      states.push(choices.value(), out);
    }
    entrance =
        out.emit(Span.NONE, "", states.machine.withFlow(Opcode.Flow.JUMP), Operand.of(entry));
    Set<String> defined = new HashSet<>(end.labels());
    defined.addAll(replacement.endLabels());
    both.forEach(instruction -> defined.addAll(instruction.labels()));
    for (Instruction jump : both) {
      jump.target().filter(defined::add).ifPresent(label -> destination(jump, label, out));
    }
    return out.instructions();
  }

  private void destination(Instruction jump, String label, Emitter out) {
    out.label(label);
    Opcode.Flow flow = jump.op().description().flow();
    if (flow == Opcode.Flow.CALL || flow == Opcode.Flow.TAIL_CALL) {
      states.callee(jump, 100 + out.here(), both, out);
    } else {
      out.emit(Span.NONE, "jumps to " + label, states.machine.withFlow(Opcode.Flow.HALT));
    }
  }

  private static int pops(List<Instruction> code) {
    return code.stream().mapToInt(instruction -> instruction.op().description().pops()).sum();
  }

  /** The whole test, with the rule not yet applied. */
  Assembly before() {
    return program(replacement.removed(), List.of());
  }

  String window() {
    return spell(replacement.removed(), List.of());
  }

  private Assembly program(List<Instruction> window, List<String> endLabels) {
    List<Instruction> code = new ArrayList<>(prologue);
    code.addAll(window);
    code.add(end.withMoreLabels(endLabels));
    code.set(prologue.size(), code.get(prologue.size()).withMoreLabels(List.of(START)));
    return states.program(code);
  }

  /** What a test showed. */
  sealed interface Result {}

  /** The state made no sense for the left side, so nothing was learnt. */
  record Meaningless() implements Result {}

  record Agrees() implements Result {}

  record Differs(CounterExample evidence) implements Result {}

  Result run() {
    WindowRun before =
        new WindowRun(
            states.machine, before(), entrance, (op, stack) -> states.strays(op, stack, both));
    if (before.wild() || !before.stop().map(this::mustBeKept).orElse(true)) {
      return new Meaningless();
    }
    WindowRun after =
        new WindowRun(
            states.machine,
            program(replacement.added(), replacement.endLabels()),
            entrance,
            (op, stack) -> false);
    if (after.outcome().agreesWith(before.outcome())) {
      return new Agrees();
    }
    return new Differs(
        new CounterExample(
            Words.quote(rule.name()) + " changes what the code does.",
            List.of(
                new CounterExample.Fact(
                    "start",
                    (entry.equals(START) ? "" : "at " + entry + ", with ") + before.start()),
                new CounterExample.Fact("left side", window()),
                new CounterExample.Fact("which", before.summary()),
                new CounterExample.Fact(
                    "right side", spell(replacement.added(), replacement.endLabels())),
                new CounterExample.Fact("which", after.summary()))));
  }

  private boolean mustBeKept(Diagnostic fault) {
    return fault.kind() == Diagnostic.Kind.RUN
        && replacement.removed().stream()
            .anyMatch(
                old ->
                    old.span().equals(fault.span())
                        && states.mayFail(old.op())
                        && (stackSuffices || old.op().description().pops() == 0));
  }

  private String spell(List<Instruction> code, List<String> endLabels) {
    String labels =
        Stream.concat(end.labels().stream(), endLabels.stream())
            .map(label -> "; " + label + ":")
            .collect(Collectors.joining());
    return RewritingView.spell(code, states.machine.notation()) + labels;
  }
}
