package stagebook.compiler.syntax;

import java.util.List;
import java.util.Locale;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;

/** A way of writing grammars or token rules. */
public interface Notation {
  /** What {@code --notation} calls it. */
  String key();

  /** What a sentence calls it, after "read as": {@code Wirth's EBNF}. */
  String title();

  static List<String> keys(List<? extends Notation> notations) {
    return notations.stream().map(Notation::key).toList();
  }

  /** The one of {@code known} that a user named. */
  static <N extends Notation> N named(String typed, List<N> known) {
    String key = typed.toLowerCase(Locale.ROOT);
    return known.stream()
        .filter(notation -> notation.key().equals(key))
        .findFirst()
        .orElseThrow(
            () ->
                Rejected.usage(
                    "there is no notation called " + Words.quote(typed),
                    NearMiss.hint(key, keys(known), "choose " + Words.list(keys(known), "or"))));
  }
}
