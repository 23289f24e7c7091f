package stagebook.kernel.cli;

import java.util.List;
import stagebook.kernel.Version;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;

/** The command line. */
public final class Main {
  static final int DONE = 0;
  static final int PROGRAM_AT_FAULT = 1;
  static final int CALL_AT_FAULT = 2;

  private Main() {}

  public static void main(String[] args) {
    // All is flushed by then, and System.exit would first spend milliseconds on finding a logger.
    Runtime.getRuntime().halt(run(List.of(args), Terminal.standard()));
  }

  /** Carries out one command, and returns its exit status. */
  public static int run(List<String> args, Terminal terminal) {
    try {
      return new Job()
          .call(
              () -> {
                int status = dispatch(args, terminal);
                terminal.flush();
                return status;
              });
    } catch (Rejected rejected) {
      if (terminal.isClosed()) {
        return DONE;
      }
      terminal.report(rejected.diagnostic());
      return rejected.diagnostic().kind() == Diagnostic.Kind.USAGE
          ? CALL_AT_FAULT
          : PROGRAM_AT_FAULT;
    }
  }

  private static int dispatch(List<String> args, Terminal terminal) {
    if (args.isEmpty()) {
      throw Rejected.usage(
          "say what Stagebook should do",
          "for instance: stagebook run FILE; stagebook --help lists the commands");
    }
    String first = args.getFirst();
    List<String> rest = args.subList(1, args.size());
    if (first.equals("--version")) {
      terminal.print("stagebook " + Version.NUMBER + "\n");
    } else if (first.equals("help") && !rest.isEmpty()) {
      terminal.print(Usage.of(Commands.named(rest.getFirst()), rest));
    } else if (first.equals("help") || asksForHelp(List.of(first))) {
      terminal.print(Usage.overview());
    } else if (asksForHelp(rest)) {
      terminal.print(Usage.of(Commands.named(first), rest));
    } else {
      Command command = Commands.named(first);
      return command.run(CommandLineReader.read(command, rest), terminal);
    }
    return DONE;
  }

  private static boolean asksForHelp(List<String> args) {
    return args.contains("--help") || args.contains("-h");
  }
}
