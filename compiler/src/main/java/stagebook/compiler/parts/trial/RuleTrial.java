package stagebook.compiler.parts.trial;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import stagebook.compiler.back.peephole.PeepholeRule;
import stagebook.compiler.back.peephole.RuleSet;
import stagebook.compiler.back.template.Arithmetic;
import stagebook.compiler.back.template.Formula;
import stagebook.compiler.back.template.Template;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Mark;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.Table;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;
import stagebook.vm.run.Machine;

/**
 * Tries peephole rules on random and extreme states of their machine, and looks for rules that
 * never stop rewriting. It can find a rule wrong, but never prove one right.
 *
 * @param endless code on which the rules go on for ever, if any was found
 */
public record RuleTrial(List<Verdict> verdicts, Optional<CounterExample> endless) {
  private static final long SEED = 1;
  private static final int ATTEMPTS = 1000;

  /** How many of each rule's tests are also rewritten to the end, with all the rules. */
  private static final int ATTEMPTS_TO_REWRITE = 40;

  /** What became of one rule, and on how many states its two sides agreed. */
  public record Verdict(PeepholeRule rule, int agreed, Optional<CounterExample> evidence) {}

  /** Whether rules for a machine can be tried. */
  public static boolean knows(Machine machine) {
    return StateBuilder.of(machine).isPresent();
  }

  public static RuleTrial of(RuleSet rules) {
    StateBuilder states = StateBuilder.of(rules.machine()).orElseThrow();
    List<RuleCase> samples = new ArrayList<>();
    List<Verdict> verdicts =
        rules.rules().stream().map(rule -> judge(rule, states, samples)).toList();
    return new RuleTrial(
        verdicts,
        samples.stream()
            .map(sample -> endless(rules, sample))
            .flatMap(Optional::stream)
            .findFirst());
  }

  /** The first thing wrong with the rules. One that no test could reach does not pass as sound. */
  public static Optional<String> counterExample(RuleSet rules) {
    RuleTrial trial = of(rules);
    return trial.evidence().stream()
        .map(CounterExample::text)
        .findFirst()
        .or(() -> trial.untested().stream().findFirst());
  }

  private static Verdict judge(PeepholeRule rule, StateBuilder states, List<RuleCase> samples) {
    Arithmetic arithmetic = Arithmetic.of(states.machine);
    Function<RandomChoices, Optional<RuleCase>> make =
        choices -> RuleCase.of(rule, states, arithmetic, choices);
    List<BigInteger> literals = literals(rule);
    Random random = new Random(SEED);
    int sampled = 0;
    int agreed = 0;
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      Job.checkpoint();
      Optional<RuleCase> ruleCase = make.apply(RandomChoices.fresh(arithmetic, literals, random));
      if (ruleCase.isEmpty()) {
        continue;
      }
      if (sampled++ < ATTEMPTS_TO_REWRITE) {
        samples.add(ruleCase.get());
      }
      RuleCase.Result result = ruleCase.get().run();
      if (result instanceof RuleCase.Differs(CounterExample evidence)) {
        return new Verdict(rule, agreed, Optional.of(simplest(ruleCase.get(), evidence, make)));
      }
      agreed += result instanceof RuleCase.Agrees ? 1 : 0;
    }
    return new Verdict(rule, agreed, Optional.empty());
  }

  private static CounterExample simplest(
      RuleCase failed, CounterExample evidence, Function<RandomChoices, Optional<RuleCase>> make) {
    for (RandomChoices choices : failed.choices().simpler()) {
      Optional<RuleCase> simpler = make.apply(choices);
      if (simpler.isPresent()
          && simpler.get().run() instanceof RuleCase.Differs(CounterExample better)) {
        return simplest(simpler.get(), better, make);
      }
    }
    return evidence;
  }

  private static List<BigInteger> literals(PeepholeRule rule) {
    List<Formula> formulas = new ArrayList<>(rule.guard().stream().toList());
    for (Template item : Stream.concat(rule.from().stream(), rule.to().stream()).toList()) {
      if (item instanceof Template.Exact exact) {
        formulas.addAll(exact.operands());
      }
    }
    List<Formula> leaves = new ArrayList<>();
    formulas.forEach(formula -> formula.forEachLeaf(leaves::add));
    return leaves.stream()
        .filter(Formula.Literal.class::isInstance)
        .map(leaf -> ((Formula.Literal) leaf).value())
        .toList();
  }

  private static Optional<CounterExample> endless(RuleSet rules, RuleCase sample) {
    try {
      rules.apply(sample.before());
      return Optional.empty();
    } catch (Rejected rejected) {
      if (rejected.diagnostic().kind() != Diagnostic.Kind.LIMIT) {
        throw rejected;
      }
      return Optional.of(
          new CounterExample(
              "The rules never stop rewriting: " + rejected.diagnostic().hint() + ".",
              List.of(
                  new CounterExample.Fact("code", sample.window()),
                  new CounterExample.Fact("outcome", rejected.diagnostic().message()))));
    }
  }

  private List<CounterExample> evidence() {
    return Stream.concat(
            verdicts.stream().flatMap(verdict -> verdict.evidence().stream()), endless.stream())
        .toList();
  }

  private List<String> untested() {
    return verdicts.stream()
        .filter(verdict -> verdict.agreed() == 0 && verdict.evidence().isEmpty())
        .map(
            verdict ->
                Words.quote(verdict.rule().name())
                    + " could not be tested: no state was found in which it applies and its left side runs to an end.")
        .toList();
  }

  /** What a cell of rules shows. */
  public Shape report() {
    List<Row> rows = verdicts.stream().map(RuleTrial::row).toList();
    List<Shape> parts =
        new ArrayList<>(
            List.of(
                new Table(
                    "Rules",
                    List.of(Column.text("name"), Column.code("rule"), Column.text("verdict")),
                    rows)));
    evidence().forEach(found -> parts.add(found.shape()));
    untested().forEach(warning -> parts.add(new Note(Note.Tone.WARNING, warning)));
    if (parts.size() == 1) {
      parts.add(
          new Note(
              Note.Tone.GOOD,
              "No counter-example found, and the rewriting stopped on all the code that was tried."));
    }
    return Group.of(parts);
  }

  private static Row row(Verdict verdict) {
    Span span = verdict.rule().span();
    String text =
        span.code()
            .replaceFirst("^\\[[^]]*]", "")
            .strip()
            .replaceAll("(?<=;|=>)\\s*\n\\s*", " ")
            .replaceAll("\\s*\n\\s*", "; ");
    boolean wrong = verdict.evidence().isPresent();
    String outcome =
        wrong
            ? "wrong"
            : verdict.agreed() == 0
                ? "not tested"
                : "no counter-example in " + Words.count(verdict.agreed(), "state");
    return Row.of(span, verdict.rule().name(), text, outcome).marked(wrong ? Mark.BAD : Mark.NONE);
  }
}
