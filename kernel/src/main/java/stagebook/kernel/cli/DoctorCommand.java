package stagebook.kernel.cli;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import stagebook.kernel.install.Doctor;
import stagebook.kernel.install.Python;
import stagebook.kernel.magic.ParsedArguments;
import stagebook.vm.base.Words;

/** {@code stagebook doctor}. */
final class DoctorCommand implements Command {
  @Override
  public Synopsis synopsis() {
    return new Synopsis("doctor", "", "check Java and the kernels, and say how to mend them");
  }

  @Override
  public int run(ParsedArguments given, Terminal terminal) {
    words(given, 0, 0);
    Set<Doctor.Verdict> verdicts = EnumSet.noneOf(Doctor.Verdict.class);
    new Doctor(Python.ofThisProcess())
        .examine(
            finding -> {
              verdicts.add(finding.verdict());
              String verdict = Words.lower(finding.verdict());
              terminal.print(String.format(Locale.ROOT, "%-7s %s\n", verdict, finding.text()));
              if (!finding.remedy().isEmpty()) {
                terminal.print("        hint: " + finding.remedy() + "\n");
              }
              terminal.flush();
            });
    return verdicts.contains(Doctor.Verdict.FAILED) ? Main.PROGRAM_AT_FAULT : Main.DONE;
  }
}
