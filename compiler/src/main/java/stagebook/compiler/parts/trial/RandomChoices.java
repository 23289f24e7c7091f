package stagebook.compiler.parts.trial;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import stagebook.compiler.back.template.Arithmetic;
import stagebook.compiler.parts.random.RandomPrograms;

/**
 * The random choices behind one test of a rule. They are recorded, so that the test can be made
 * again from simpler ones.
 */
final class RandomChoices {
  private static final List<BigInteger> EXTREMES =
      List.of(
          BigInteger.valueOf(Integer.MAX_VALUE),
          BigInteger.valueOf(Integer.MIN_VALUE),
          BigInteger.valueOf(-Integer.MAX_VALUE),
          BigInteger.valueOf(1 << 30),
          BigInteger.valueOf(1 << 16));

  /** These wrap to -1 and 0 on a machine of words, where those are extreme too. */
  private static final List<BigInteger> LARGE =
      List.of(BigInteger.valueOf(Long.MAX_VALUE), BigInteger.ONE.shiftLeft(64));

  private final Arithmetic arithmetic;
  private final List<BigInteger> literals;
  private final Optional<Random> random;
  private final List<BigInteger> tape;
  private int next;

  private RandomChoices(
      Arithmetic arithmetic,
      List<BigInteger> literals,
      Optional<Random> random,
      List<BigInteger> tape) {
    this.arithmetic = arithmetic;
    this.literals = literals;
    this.random = random;
    this.tape = new ArrayList<>(tape);
  }

  /** New choices, which favour the neighbours of a rule's own {@code literals}. */
  static RandomChoices fresh(Arithmetic arithmetic, List<BigInteger> literals, Random random) {
    return new RandomChoices(arithmetic, literals, Optional.of(random), List.of());
  }

  /** A value of the machine. */
  BigInteger value() {
    return draw(this::interesting);
  }

  /** A number from 0 up to, but without, {@code bound}. */
  int below(int bound) {
    return draw(source -> BigInteger.valueOf(source.nextInt(bound)))
        .mod(BigInteger.valueOf(bound))
        .intValue();
  }

  <T> T among(List<T> options) {
    return options.get(below(options.size()));
  }

  /** Each way to make one choice simpler. */
  List<RandomChoices> simpler() {
    List<RandomChoices> all = new ArrayList<>();
    for (int at = 0; at < next; at++) {
      for (long small : new long[] {0, 1, -1, 2, 3}) {
        BigInteger value = arithmetic.wrap(BigInteger.valueOf(small));
        if (value.abs().compareTo(tape.get(at).abs()) < 0) {
          RandomChoices changed = new RandomChoices(arithmetic, literals, Optional.empty(), tape);
          changed.tape.set(at, value);
          all.add(changed);
        }
      }
    }
    return all;
  }

  private BigInteger draw(Function<Random, BigInteger> choose) {
    if (next == tape.size()) {
      tape.add(random.map(choose).orElse(BigInteger.ZERO));
    }
    return tape.get(next++);
  }

  private BigInteger interesting(Random source) {
    BigInteger nudge = BigInteger.valueOf(source.nextInt(3) - 1L);
    return arithmetic.wrap(
        switch (source.nextInt(10)) {
          case 0, 1 -> RandomPrograms.pick(source, EXTREMES);
          case 2 -> RandomPrograms.pick(source, LARGE);
          case 3 -> BigInteger.valueOf(source.nextInt());
          case 4 -> tape.isEmpty() ? nudge : RandomPrograms.pick(source, tape).add(nudge);
          case 5 -> literals.isEmpty() ? nudge : RandomPrograms.pick(source, literals).add(nudge);
          case 6 -> BigInteger.valueOf(source.nextInt(-20, 21));
          default -> BigInteger.valueOf(source.nextInt(-2, 4));
        });
  }
}
