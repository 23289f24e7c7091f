package stagebook.compiler.back.peephole;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import stagebook.vm.base.Decoding;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Resources;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;
import stagebook.vm.code.Assembly;
import stagebook.vm.code.Disassembler;
import stagebook.vm.run.Machine;

/** The peephole optimiser: a window slides over the code, and rules rewrite what it shows. */
public record RuleSet(Machine machine, List<PeepholeRule> rules) {
  private static final Map<String, Optional<RuleSet>> BUILT_IN = new ConcurrentHashMap<>();

  /** The rules in a text, of which there must be at least one. Earlier ones are tried first. */
  public static RuleSet read(Machine machine, Source source) {
    List<PeepholeRule> rules = new RuleReader(machine, source).parse();
    if (rules.isEmpty()) {
      throw Rejected.at(
          Span.NONE, "there are no rules here", "write one on each line, as BEFORE => AFTER");
    }
    return new RuleSet(machine, rules);
  }

  public static boolean exists(Machine machine) {
    return find(machine).isPresent();
  }

  /** The rules behind {@code -O}, which are in the file {@code MACHINE.rules} beside this class. */
  public static RuleSet builtIn(Machine machine) {
    return find(machine)
        .orElseThrow(
            () ->
                Rejected.usage(
                    machine.name() + " has no peephole rules", "they are for the stack machines"));
  }

  private static Optional<RuleSet> find(Machine machine) {
    return BUILT_IN.computeIfAbsent(
        machine.name() + ".rules",
        file ->
            Resources.find(RuleSet.class, file)
                .map(bytes -> read(machine, Decoding.decode(file, bytes))));
  }

  /** Rewrites until no rule applies. Rules that go on for ever end at a limit. */
  public Rewriting apply(Assembly assembly) {
    return apply(Disassembler.withLabels(assembly), List.of());
  }

  /**
   * The same for compiled code, which may name labels of other modules. It keeps its {@code
   * entries}, the labels that those may name.
   */
  public Rewriting apply(Assembly labelled, List<String> entries) {
    return new Sweeper(this, labelled, entries).sweep();
  }
}
