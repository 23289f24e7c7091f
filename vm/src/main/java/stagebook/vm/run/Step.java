package stagebook.vm.run;

import java.util.Optional;
import stagebook.vm.base.Span;
import stagebook.vm.code.Opcode;

/** A step that has just happened. It is valid only while an observer is being told of it. */
public interface Step {
  /** Its number in the run, from 1. */
  long number();

  /** The index of its instruction, or -1 in an interpreter. */
  int instruction();

  Span span();

  /** The instruction, or the kind of node: {@code add r9 r5 r8}, {@code While}. */
  String action();

  /** What it did, with the actual values. */
  String sentence();

  /** Where control went. An interpreter need tell only of tail calls and raises. */
  Opcode.Flow flow();

  /**
   * Whether an interpreter did what a construct only stands for, such as the count of a {@code
   * for}. Such steps share their spans.
   */
  default boolean isImplied() {
    return false;
  }

  /** The register that it has written, if any. A return writes one of its caller's. */
  default Optional<String> resultRegister() {
    return Optional.empty();
  }

  /** The function that it belongs to, or empty. */
  String function();

  /** How many calls are active after it. */
  int depth();

  /** The state after it. */
  Snapshot snapshot();
}
