package stagebook.kernel.cli;

import static stagebook.kernel.json.Json.object;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.program.Language;
import stagebook.compiler.syntax.Lexicon;
import stagebook.kernel.json.Json;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.ParsedArguments;
import stagebook.kernel.magics.Magics;
import stagebook.vm.code.Opcode;
import stagebook.vm.run.Machine;

/** Prints the words of the languages, machines and magics. The build makes highlighting of them. */
final class VocabularyCommand implements Command {
  @Override
  public Synopsis synopsis() {
    return new Synopsis("vocabulary", "", "print the keywords, mnemonics and magics as JSON");
  }

  @Override
  public int run(ParsedArguments given, Terminal terminal) {
    words(given, 0, 0);
    Map<String, Object> all = object();
    all.put("languages", Languages.ALL.stream().map(VocabularyCommand::describe).toList());
    all.put("machines", Languages.machines().stream().map(VocabularyCommand::describe).toList());
    all.put("magics", Magics.all().stream().map(magic -> describe(magic.manual())).toList());
    terminal.print(Json.pretty(all));
    return Main.DONE;
  }

  private static Map<String, Object> describe(Language language) {
    Lexicon lexicon = language.lexicon();
    Map<String, Object> facts = object("name", language.name(), "title", language.title());
    facts.put("extensions", language.extensions());
    facts.put("keywords", lexicon.keywords());
    facts.put("symbols", lexicon.symbols());
    facts.put("lineComment", lexicon.lineComment());
    facts.put("blockComments", lexicon.blockComments().name());
    facts.put("primes", lexicon.primes());
    return facts;
  }

  private static Map<String, Object> describe(Machine machine) {
    List<String> mnemonics =
        Stream.concat(
                machine.opcodes().stream().map(Opcode::mnemonic),
                machine.notation().aliases().keySet().stream().sorted())
            .toList();
    return object(
        "name", machine.name(), "mnemonics", mnemonics, "comment", machine.notation().comment());
  }

  private static Map<String, Object> describe(Manual manual) {
    List<String> valued =
        manual.options().stream().filter(Option::takesValue).map(Option::spelling).toList();
    return object("name", manual.name(), "takes", manual.takes().name(), "valuedOptions", valued);
  }
}
