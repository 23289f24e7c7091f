package stagebook.compiler.syntax;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import stagebook.vm.base.Words;

/**
 * How a text was read, so that its author can see whether it was read as meant.
 *
 * @param skipped what played no part in the result, a phrase each: {@code 3 comments}
 */
public record Reading(Notation notation, List<String> skipped) {
  /** The same for a program, as keys of JSON. */
  public Map<String, Object> facts() {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("notation", notation.key());
    facts.put("skipped", skipped);
    return facts;
  }

  public String sentence() {
    return "Read as %s (--notation %s)%s."
        .formatted(
            notation.title(),
            notation.key(),
            skipped.isEmpty() ? "" : ", skipping " + Words.list(skipped, "and"));
  }
}
