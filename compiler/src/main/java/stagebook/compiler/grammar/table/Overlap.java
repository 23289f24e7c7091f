package stagebook.compiler.grammar.table;

import java.util.BitSet;
import java.util.List;
import stagebook.vm.base.Job;

/** Finds the cells of a table's row that more than one action claims. */
final class Overlap {
  private Overlap() {}

  /** The members that are in at least two of the sets. */
  static BitSet of(List<BitSet> sets) {
    Job.checkpoint();
    BitSet once = new BitSet();
    BitSet twice = new BitSet();
    for (BitSet set : sets) {
      BitSet again = (BitSet) set.clone();
      again.and(once);
      twice.or(again);
      once.or(set);
    }
    return twice;
  }
}
