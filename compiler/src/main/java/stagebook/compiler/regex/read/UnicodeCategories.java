package stagebook.compiler.regex.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stagebook.compiler.regex.CharSet;
import stagebook.vm.base.Words;

/** The sets that FsLex writes as {@code '\Lu'}. */
final class UnicodeCategories {
  /** In the order of {@link Character#getType}'s numbers, which leave one out. */
  private static final List<String> NAMES =
      Words.split(
          "Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf - Co Cs Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf");

  private UnicodeCategories() {}

  /** FsLex reads UTF-16, so its categories end where that starts to need pairs. */
  static Optional<CharSet> named(String name) {
    int type = NAMES.indexOf(name);
    if (type < 0) {
      return Optional.empty();
    }
    List<CharSet> ranges = new ArrayList<>();
    for (int first = 0, end; first <= Character.MAX_VALUE; first = end + 1) {
      end = first;
      while (end <= Character.MAX_VALUE && Character.getType(end) == type) {
        end++;
      }
      if (end > first) {
        ranges.add(CharSet.range(first, end - 1));
      }
    }
    return Optional.of(CharSet.union(ranges));
  }
}
