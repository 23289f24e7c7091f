package stagebook.kernel.magics.scanners;

import java.util.List;
import java.util.Optional;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Options;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;

/** {@code %%regex}. */
public final class RegexMagic implements Magic {

  @Override
  public Manual manual() {
    return new Manual(
        "regex",
        Manual.Topic.SCANNERS,
        Manual.Takes.NOTATION,
        "",
        "a regular expression, or a scanner's token rules",
        "One line is one expression. Token rules stand one to a line, as a pattern and a name, and the files of lex, ocamllex and FsLex are read as they are. It says which notation it read, shows the shortest matches and the sizes of the automata, and names each rule that can never win.",
        List.of(CurrentRules.NOTATION, Options.FORMAT),
        "%%regex\n\"if\"    IF\n[a-z]+  ID\n[0-9]+  NUM\n\" \"     skip");
  }

  @Override
  public void prepare(Call call) {
    Source source = call.cell().takeCode();
    CurrentRules.adopt(
        call,
        () -> {
          if (!call.given().words().isEmpty()) {
            throw Rejected.usage(
                call.given().text(),
                "the expression belongs on the line below %%regex",
                "start a new line before it");
          }
          return CurrentRules.read(call, source, "");
        });
  }

  @Override
  public void apply(Call call) {
    if (!call.cell().viewed()) {
      call.show(CurrentRules.report(call));
    }
  }

  /** The text on a view's own line; or, if that is empty and no magic follows, the text below. */
  static Optional<Source> textOf(Call call) {
    Span line = call.given().text();
    if (!line.code().isEmpty()) {
      return Optional.of(line.source().keeping(List.of(line)));
    }
    String below = line.source().code().substring(line.end()).strip();
    return below.isEmpty() || below.startsWith("%")
        ? Optional.empty()
        : Optional.of(call.cell().takeCode());
  }
}
