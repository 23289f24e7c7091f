package stagebook.kernel.magics.scanners;

import java.util.List;
import java.util.Optional;
import stagebook.compiler.regex.TokenRules;
import stagebook.compiler.regex.show.ScanView;
import stagebook.kernel.files.InputFile;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.Options;
import stagebook.kernel.magic.SyntaxSlots;
import stagebook.vm.base.Rejected;

/** {@code %scan}. */
public final class ScanMagic implements Magic {
  private static final Option INPUT = Option.valued("input", "FILE", "scan the text of a file");

  @Override
  public Manual manual() {
    return new Manual(
        "scan",
        Manual.Topic.SCANNERS,
        Manual.Takes.TEXT,
        "TEXT",
        "step through a scanner's run: longest match, rule priority and backing up",
        "The text is taken as it stands. A text of several lines goes below the magic. The states are those that %dfa shows.",
        List.of(INPUT, AutomatonMagic.MODE, Options.FORMAT),
        "%scan if iffy 3.x\n%%regex\n\"if\"  IF\n[a-z]+  ID\n[0-9]+(\".\"[0-9]+)?  NUM\n\".\"  DOT\n\" \"  skip");
  }

  @Override
  public boolean usesCode() {
    return true;
  }

  @Override
  public void prepare(Call call) {
    RegexMagic.textOf(call).ifPresent(text -> call.cell().takeCode());
  }

  @Override
  public void apply(Call call) {
    TokenRules rules = call.workspace().get(SyntaxSlots.TOKEN_RULES);
    TokenRules started =
        call.given().value(AutomatonMagic.MODE).map(rules::startingIn).orElse(rules);
    call.show(ScanView.of(started, text(call), call.workspace().stateLimit()));
  }

  private static String text(Call call) {
    Optional<String> file = call.given().value(INPUT);
    if (file.isPresent()) {
      return InputFile.read(call.workspace().folder(), file.get()).text().code();
    }
    if (!call.given().text().code().isEmpty()) {
      return call.given().text().code();
    }
    // Below the magic, the first line keeps its indentation.
    return RegexMagic.textOf(call)
        .map(text -> text.code().stripTrailing().replaceFirst("\\A\\s*\n", ""))
        .orElseThrow(
            () ->
                Rejected.usage(
                    "%scan needs a text",
                    "write it after the magic: %scan x = 42; the empty text is \"\""));
  }
}
