package stagebook.vm.machines.mcvm;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;
import stagebook.vm.code.Assembly;
import stagebook.vm.code.AssemblyReader;
import stagebook.vm.code.Instruction;

/** Reads assembly that may start as the original's listings do: {@code 2 global variables}. */
final class ListingReader {
  private static final Pattern HEADING = Pattern.compile("(?i)([0-9]{1,9}) global variables?");

  private OptionalInt globals = OptionalInt.empty();

  Assembly read(Source source) {
    Assembly assembly = new AssemblyReader(Mcvm.MACHINE, source).read(this::takeHeading);
    globals.ifPresent(count -> assembly.instructions().forEach(it -> checkGlobal(it, count)));
    return assembly;
  }

  private boolean takeHeading(List<Span> words) {
    Matcher heading =
        HEADING.matcher(words.stream().map(Span::code).collect(Collectors.joining(" ")));
    if (globals.isPresent() || !heading.matches()) {
      return false;
    }
    globals = OptionalInt.of(Integer.parseInt(heading.group(1)));
    return true;
  }

  private static void checkGlobal(Instruction instruction, int count) {
    boolean namesGlobal = List.of(McvmOp.LOD, McvmOp.STR).contains(instruction.op());
    if (namesGlobal && instruction.number(0) >= count) {
      throw Rejected.at(
          instruction.span(),
          "there is no global number " + instruction.number(0),
          "the first line says that there "
              + (count == 1 ? "is " : "are ")
              + Words.count(count, "global variable")
              + ", and their numbers start at 0");
    }
  }
}
