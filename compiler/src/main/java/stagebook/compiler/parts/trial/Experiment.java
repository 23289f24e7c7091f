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
final class Experiment {
  private static final String START = ".start";

  private final PeepholeRule rule;
  private final Bench bench;
  private final Draws draws;
  private final Replacement replacement;
  private final Instruction end;
  private final List<Instruction> both;
  private final String entry;
  private final List<Instruction> prologue;
  private int entrance;
  private boolean stackSuffices;

  private Experiment(
      PeepholeRule rule, Bench bench, Draws draws, Replacement replacement, Instruction end) {
    this.rule = rule;
    this.bench = bench;
    this.draws = draws;
    this.replacement = replacement;
    this.end = end;
    this.both =
        Stream.concat(replacement.removed().stream(), replacement.added().stream()).toList();
    // Other code may jump to any label that the rule keeps.
    List<String> entries = new ArrayList<>(List.of(START));
    replacement
        .removed()
        .forEach(old -> old.labels().stream().filter(rule::places).forEach(entries::add));
    this.entry = draws.among(entries);
    this.prologue = prologue();
  }

  /** A test made from the draws, unless the rule does not apply to the code that they give. */
  static Optional<Experiment> of(
      PeepholeRule rule, Bench bench, Arithmetic arithmetic, Draws draws) {
    List<Instruction> code = Specimen.of(rule, bench, draws);
    AtomicInteger labels = new AtomicInteger();
    return Replacement.of(rule, code, arithmetic, () -> "new." + labels.incrementAndGet())
        .map(replacement -> new Experiment(rule, bench, draws, replacement, code.getLast()));
  }

  Draws draws() {
    return draws;
  }

  /** Sets the state and jumps into the window. Then come the places that the window may go to. */
  private List<Instruction> prologue() {
    Emitter out = new Emitter("", 0);
    boolean usesMemory = bench.setUp(both, draws, out);
    int enough = 1 + Math.max(pops(replacement.removed()), pops(replacement.added()));
    int depth = usesMemory ? enough : Math.min(enough, draws.below(4 * enough));
    stackSuffices = depth == enough;
    for (int pushed = 0; pushed < depth; pushed++) {
      bench.push(draws.value(), out);
    }
    entrance = out.emit(Span.NONE, "", bench.machine.withFlow(Opcode.Flow.JUMP), Operand.of(entry));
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
      bench.callee(jump, 100 + out.here(), both, out);
    } else {
      out.emit(Span.NONE, "jumps to " + label, bench.machine.withFlow(Opcode.Flow.HALT));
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
    return bench.program(code);
  }

  /** What a test showed. */
  sealed interface Result {}

  /** The state made no sense for the left side, so nothing was learnt. */
  record Meaningless() implements Result {}

  record Agrees() implements Result {}

  record Differs(Evidence evidence) implements Result {}

  Result run() {
    Passage before = new Passage(before(), entrance, (op, stack) -> bench.strays(op, stack, both));
    if (before.wild() || !before.stop().map(this::mustBeKept).orElse(true)) {
      return new Meaningless();
    }
    Passage after =
        new Passage(
            program(replacement.added(), replacement.endLabels()), entrance, (op, stack) -> false);
    if (after.agreesWith(before)) {
      return new Agrees();
    }
    return new Differs(
        new Evidence(
            Words.quote(rule.name()) + " changes what the code does.",
            List.of(
                new Evidence.Fact(
                    "start",
                    (entry.equals(START) ? "" : "at " + entry + ", with ") + before.start()),
                new Evidence.Fact("left side", window()),
                new Evidence.Fact("which", before.outcome()),
                new Evidence.Fact(
                    "right side", spell(replacement.added(), replacement.endLabels())),
                new Evidence.Fact("which", after.outcome()))));
  }

  private boolean mustBeKept(Diagnostic fault) {
    return fault.kind() == Diagnostic.Kind.RUN
        && replacement.removed().stream()
            .anyMatch(
                old ->
                    old.span().equals(fault.span())
                        && bench.mayFail(old.op())
                        && (stackSuffices || old.op().description().pops() == 0));
  }

  private String spell(List<Instruction> code, List<String> endLabels) {
    String labels =
        Stream.concat(end.labels().stream(), endLabels.stream())
            .map(label -> "; " + label + ":")
            .collect(Collectors.joining());
    return RewritingView.spell(code, bench.machine.notation()) + labels;
  }
}
