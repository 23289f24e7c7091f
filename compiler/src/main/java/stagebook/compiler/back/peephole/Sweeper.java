package stagebook.compiler.back.peephole;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stagebook.compiler.back.template.Arithmetic;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;
import stagebook.vm.code.Assembly;
import stagebook.vm.code.HeapImage;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Opcode;
import stagebook.vm.code.Operand;

/**
 * Slides the window over the code from left to right, going on after each rewrite, and repeats
 * until a pass changes nothing. A later pass looks only near the changes of the one before, so
 * folding {@code 1 + 1 + ... + 1}, which takes a pass for each term, is still linear.
 */
final class Sweeper {
  /** Rules that make more rewrites than this for each instruction are taken to be endless. */
  private static final int REWRITES_PER_INSTRUCTION = 10;

  private static final int SPARE_REWRITES = 1000;

  /** An instruction in a doubly linked ring. */
  private static final class Link {
    Instruction instruction;
    Link previous = this;
    Link next = this;
    boolean removed;
    int queuedFor;

    Link(Instruction instruction) {
      this.instruction = instruction;
    }
  }

  private final Map<Opcode, List<PeepholeRule>> rulesByFirstOp = new HashMap<>();
  private final Arithmetic arithmetic;
  private final Assembly before;
  private final List<String> entries;
  private final int widest;
  private final Link ends;
  private final LabelTable labels;
  private final Map<String, Link> labelled = new HashMap<>();
  private final List<Rewriting.Change> changes = new ArrayList<>();
  private List<Link> queue = new ArrayList<>();
  private int pass;

  Sweeper(RuleSet rules, Assembly before, List<String> entries) {
    this.arithmetic = Arithmetic.of(rules.machine());
    this.before = before;
    this.widest = rules.rules().stream().mapToInt(PeepholeRule::width).max().orElse(0);
    this.ends = new Link(before.instructions().getFirst());
    this.labels = new LabelTable(before, entries);
    this.entries = entries;
    for (Opcode op : rules.machine().opcodes()) {
      rulesByFirstOp.put(op, rules.rules().stream().filter(rule -> rule.canStartWith(op)).toList());
    }
    for (Instruction instruction : before.instructions()) {
      enqueue(insert(instruction, ends));
    }
  }

  Rewriting sweep() {
    while (!queue.isEmpty()) {
      List<Link> places = queue;
      queue = new ArrayList<>();
      pass++;
      for (Link place : places) {
        Job.checkpoint();
        if (!place.removed) {
          rewrite(place);
        }
      }
    }
    entries.forEach(this::restore);
    List<Instruction> code = following(ends.next, Integer.MAX_VALUE);
    Optional<Operand> entry =
        before
            .entry()
            .map(
                start ->
                    start instanceof Operand.Name(String label)
                        ? Operand.of(labels.current(label))
                        : start);
    HeapImage image = before.preloaded();
    HeapImage relabelled = image.withLabels(image.labels().stream().map(labels::current).toList());
    return new Rewriting(
        before,
        code.isEmpty()
            ? before
            : before.withInstructions(code).withEntry(entry).withPreloaded(relabelled),
        List.copyOf(changes));
  }

  /** Other modules know an entry by its own label, even if that was merged into another. */
  private void restore(String entry) {
    Link link = labelled.get(labels.current(entry));
    if (link != null && !link.instruction.labels().contains(entry)) {
      link.instruction = link.instruction.withMoreLabels(List.of(entry));
    }
  }

  private void rewrite(Link place) {
    List<PeepholeRule> candidates = rulesByFirstOp.getOrDefault(place.instruction.op(), List.of());
    List<Instruction> ahead = candidates.isEmpty() ? List.of() : following(place, widest + 1);
    for (PeepholeRule rule : candidates) {
      if (!rule.opcodesMatch(ahead)) {
        continue;
      }
      Optional<Replacement> replacement =
          Replacement.of(rule, ahead, arithmetic, labels::newLabel).filter(this::strandsNoJump);
      if (replacement.isPresent()) {
        changes.add(
            new Rewriting.Change(
                pass, rule.name(), replacement.get().removed(), replacement.get().added()));
        checkProgress(rule);
        replace(place, replacement.get());
        return;
      }
    }
  }

  /** A rule may drop a label only if nothing will jump to it any more. */
  private boolean strandsNoJump(Replacement replacement) {
    for (Instruction old : replacement.removed()) {
      for (String label : old.labels()) {
        if (!replacement.keeps(label)
            && labels.references(label) + replacement.jumpsGainedBy(label) > 0) {
          return false;
        }
      }
    }
    return true;
  }

  private void replace(Link first, Replacement replacement) {
    Link previous = first.previous;
    Link after = first;
    for (Instruction old : replacement.removed()) {
      old.labels().forEach(labelled::remove);
      labels.count(old, -1);
      after.removed = true;
      after = after.next;
    }
    previous.next = after;
    after.previous = previous;
    enqueueUpTo(previous);
    for (Instruction added : replacement.added()) {
      labels.count(added, 1);
      enqueue(insert(added, after));
    }
    if (!replacement.endLabels().isEmpty()) {
      put(after.instruction.withMoreLabels(replacement.endLabels()), after);
      enqueue(after);
    }
    replacement.removed().forEach(old -> old.target().ifPresent(this::release));
    replacement.endLabels().forEach(this::release);
  }

  /** A label that has lost its last jump goes too, so that it blocks no more rules. */
  private void release(String oldName) {
    String label = labels.current(oldName);
    Link link = labelled.get(label);
    if (link == null) {
      return;
    }
    if (labels.references(label) == 0) {
      labelled.remove(label);
      link.instruction = link.instruction.withLabels(List.of());
    }
    enqueueUpTo(link);
  }

  private void checkProgress(PeepholeRule latest) {
    if (changes.size()
        > SPARE_REWRITES + (long) REWRITES_PER_INSTRUCTION * before.instructions().size()) {
      List<String> names =
          changes.subList(changes.size() - SPARE_REWRITES / 10, changes.size()).stream()
              .map(change -> Words.quote(change.rule()))
              .distinct()
              .sorted()
              .toList();
      throw Rejected.limit(
          latest.span(),
          Words.list(names, "and")
              + (names.size() == 1 ? " is" : " are")
              + " still rewriting after "
              + Words.count(changes.size() - 1L, "rewrite"),
          "look for a rule that undoes another, or whose right side matches its own left side");
    }
  }

  private Link insert(Instruction instruction, Link successor) {
    Link link = new Link(instruction);
    put(instruction, link);
    link.previous = successor.previous;
    link.next = successor;
    link.previous.next = link;
    successor.previous = link;
    return link;
  }

  private void put(Instruction instruction, Link link) {
    link.instruction = labels.withOneLabel(instruction);
    link.instruction.labels().forEach(label -> labelled.put(label, link));
  }

  private List<Instruction> following(Link first, int most) {
    List<Instruction> code = new ArrayList<>();
    for (Link link = first; link != ends && code.size() < most; link = link.next) {
      link.instruction = labels.retargeted(link.instruction);
      code.add(link.instruction);
    }
    return code;
  }

  /** Has the next pass try every window that can see {@code last}. */
  private void enqueueUpTo(Link last) {
    Deque<Link> starts = new ArrayDeque<>();
    for (Link link = last; link != ends && starts.size() <= widest; link = link.previous) {
      starts.addFirst(link);
    }
    starts.forEach(this::enqueue);
  }

  private void enqueue(Link link) {
    if (link.queuedFor <= pass) {
      link.queuedFor = pass + 1;
      queue.add(link);
    }
  }
}
