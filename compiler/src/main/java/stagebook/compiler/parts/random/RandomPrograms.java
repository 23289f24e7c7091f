package stagebook.compiler.parts.random;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Makes programs of one language to test with. They all compile, and they all end. */
public interface RandomPrograms {
  /** A program of roughly {@code size} nodes. */
  ProgramFragment fragment(Random random, int size);

  /** Tiny programs that try each operator on the values at which mistakes show. */
  List<ProgramFragment> basics();

  /** The smallest pieces of each sort, to put in place of larger ones. */
  List<ProgramFragment> simplest();

  /** The text of a program. The same seed and size always give the same one. */
  default String program(long seed, int size) {
    // Neighbouring seeds would otherwise start with the same choices.
    return fragment(new Random(new SplittableRandom(seed).nextLong()), size).text();
  }

  static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
