package stagebook.kernel.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Loader;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.Options;
import stagebook.kernel.magic.OtherNames;
import stagebook.kernel.magic.ParsedArguments;
import stagebook.kernel.magics.Magics;
import stagebook.kernel.magics.notebook.Loaders;
import stagebook.kernel.magics.scanners.TokenRulesLoader;
import stagebook.kernel.magics.stages.LinkMagic;
import stagebook.kernel.view.Format;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Words;

/** {@code stagebook show}: any magic that takes {@code --format}, on a file. */
final class ShowCommand implements Command {
  @Override
  public Synopsis synopsis() {
    return new Synopsis(
        "show", "STAGE FILE [ARG...]", "show a stage, such as ast, bytecode or trace");
  }

  static List<String> stages() {
    return Magics.all().stream()
        .map(Magic::manual)
        .filter(
            manual ->
                manual.options().contains(Options.FORMAT)
                    && manual.topic() != Manual.Topic.NOTEBOOK
                    && manual.takes() != Manual.Takes.NOTATION)
        .map(Manual::name)
        .toList();
  }

  /**
   * {@code --on} and {@code -O} are taken by every stage, so that a script can loop over stages.
   */
  @Override
  public List<Option> options(List<String> args) {
    List<String> stages = stages();
    List<Option> own =
        IntStream.range(0, args.size())
            .filter(
                at ->
                    stages.contains(args.get(at))
                        && (at == 0 || !args.get(at - 1).equals(Options.ON.spelling())))
            .mapToObj(at -> Magics.find(args.get(at)).orElseThrow().manual().options())
            .findFirst()
            .orElse(List.of());
    return FileSession.options(
        Options.join(
            Options.join(own, Options.ON, Options.OPTIMISE, Options.FORMAT),
            Loaders.options().toArray(Option[]::new)));
  }

  @Override
  public int run(ParsedArguments given, Terminal terminal) {
    List<String> words = words(given, 2, Integer.MAX_VALUE);
    String stage = words.getFirst();
    if (!stages().contains(stage)) {
      throw Rejected.usage(
          "there is no stage called " + Words.quote(stage),
          OtherNames.magic(stage)
              .map(meant -> meant.replace("%", ""))
              .filter(meant -> stages().contains(Words.split(meant).getFirst()))
              .map(meant -> "did you mean " + Words.quote(meant) + "?")
              .orElseGet(
                  () ->
                      NearMiss.hint(
                          stage, stages(), "the stages are " + Words.list(stages(), "and"))));
    }
    given.value(Options.FORMAT).ifPresent(Format::named);
    Magic magic = Magics.find(stage).orElseThrow();
    if (magic instanceof LinkMagic) {
      // Its words are all files, which it opens itself.
      Call call =
          new FileSession(given, terminal)
              .call(
                  new ParsedArguments(
                      given.options(), words.subList(1, words.size()), given.text()));
      magic.prepare(call);
      magic.apply(call);
      return Main.DONE;
    }
    String file = words.get(1);
    List<String> rest = words.subList(2, words.size());
    Source text = Source.of("argument", String.join(" ", rest));
    FileSession session = new FileSession(given, terminal);
    Call call =
        session.call(
            magic.manual().takes() == Manual.Takes.CODE
                ? FileSession.withArguments(given, rest)
                : new ParsedArguments(given.options(), rest, text.span(0, text.text().length())));
    Runnable show =
        () -> {
          magic.prepare(call);
          magic.apply(call);
        };
    Optional<Loader> loader = Loaders.of(file, given);
    if (loader.isPresent()) {
      if (magic.manual().topic() == Manual.Topic.SCANNERS
          && !(loader.get() instanceof TokenRulesLoader)) {
        throw TokenRulesLoader.notTokenRules(session.read(file));
      }
      loader.get().load(session.read(file), call);
      show.run();
    } else {
      FileSession.blaming(session.open(file), show);
    }
    return Main.DONE;
  }
}
