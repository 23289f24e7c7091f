package stagebook.compiler.regex.read.ml;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import stagebook.compiler.syntax.HostCode;
import stagebook.vm.base.Span;

/**
 * The code in a file of ocamllex or FsLex.
 *
 * @param entries the parameters of each entry point, in the file's order
 */
public record MlFile(
    HostCode host, Optional<Span> header, Map<String, List<String>> entries, List<Action> actions) {

  /**
   * The code between a rule's braces.
   *
   * @param parts the names that {@code as} gives to parts of the matched text
   * @param whole the name that it gives to all of it
   */
  public record Action(String entry, Span code, List<String> parts, Optional<String> whole) {}
}
