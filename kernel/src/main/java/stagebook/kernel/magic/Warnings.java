package stagebook.kernel.magic;

import java.util.List;
import stagebook.kernel.workspace.Host;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Words;

/** Passes on the warnings of one text. A notebook gets few enough to leave room for the rest. */
public final class Warnings {
  private static final int MOST_IN_NOTEBOOK = 5;
  private static final int MOST_ON_COMMAND_LINE = 10;

  private Warnings() {}

  public static void give(List<Diagnostic> warnings, Host host, Output output) {
    int most = host == Host.NOTEBOOK ? MOST_IN_NOTEBOOK : MOST_ON_COMMAND_LINE;
    if (warnings.size() <= most) {
      warnings.forEach(output::warn);
      return;
    }
    warnings.subList(0, most - 1).forEach(output::warn);
    String more = "and " + Words.count(warnings.size() - (long) most, "more warning");
    output.warn(warnings.get(most - 1).withNotes(List.of(more)));
  }
}
