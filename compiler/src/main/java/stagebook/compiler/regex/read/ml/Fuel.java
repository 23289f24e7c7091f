package stagebook.compiler.regex.read.ml;

import stagebook.vm.base.Job;

/** Bounds the work on one file's code, which might otherwise never end. */
final class Fuel {
  /** Ends the work on one action. */
  static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1;

    Spent() {
      super(null, null, false, false);
    }
  }

  /** What each action gets, however much the earlier ones have burnt. */
  private static final int RESERVE = 2_000;

  private static final int MAX_DEPTH = 300;

  private long left = 20_000_000;
  private int depth;

  void startAction() {
    left = Math.max(left, RESERVE);
    depth = 0;
  }

  void burn(int amount) {
    left -= amount;
    if (left < 0) {
      throw new Spent();
    }
  }

  void enter() {
    Job.checkpoint();
    burn(10);
    if (++depth > MAX_DEPTH) {
      throw new Spent();
    }
  }

  void leave() {
    depth--;
  }
}
