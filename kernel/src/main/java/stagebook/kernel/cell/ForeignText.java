package stagebook.kernel.cell;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.Language;
import stagebook.compiler.program.Program;
import stagebook.compiler.regex.read.TokenRulesReader;
import stagebook.compiler.shape.Shape;
import stagebook.kernel.workspace.Workspace;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Source;
import stagebook.vm.run.Machine;

/**
 * Recognises a grammar, token rules, assembly or another language in a cell that did not compile.
 */
final class ForeignText {
  // Not C's p->next, and not a slip for ':='.
  private static final Pattern RULE =
      Pattern.compile(
          "\\s*+(<?[\\w']++>?\\s*+(::=|→|:(?!\\s*=)[^|=]*+\\|(?!\\|))|[A-Z<][\\w'>]*+\\s*+--?>|[\\w']++\\s++--?>\\s)");
  private static final Pattern TOKEN_RULES =
      Pattern.compile(
          "\\s*+(\\[[^\\]\\s,]++\\]|\"[^\"\\n]++\"[ \\t]++\\S|rule \\w++ = parse|[\\w()*+?]*+\\|[\\w()*+?|]++\\s*+\\z)");
  private static final Pattern TOKEN = Pattern.compile("\\w++|[^\\w\\s]");

  /** A shorter text is more likely a slip than a program from elsewhere. */
  private static final int FEWEST_TOKENS = 5;

  /** From here on, a text that fits several languages is still worth naming one for. */
  private static final int CONVINCING_TOKENS = 12;

  private static final int MOST_CHARACTERS = 50_000;

  private ForeignText() {}

  /** The fault of a program, with what its text seems to be instead. */
  static Diagnostic explain(Diagnostic fault, Program program, Workspace workspace) {
    Source text = program.source();
    Language language = program.language();
    if (text.code().length() > MOST_CHARACTERS || parsesWithTypes(program)) {
      return fault;
    }
    if (RULE.matcher(text.code()).lookingAt()) {
      return misread(fault, language, "a grammar", "%%grammar");
    }
    if (TOKEN_RULES.matcher(text.code()).lookingAt()
        && Surroundings.succeeds(() -> TokenRulesReader.read(text))) {
      return misread(fault, language, "a regular expression or token rules", "%%regex");
    }
    long tokens = TOKEN.matcher(text.code()).results().count();
    return machine(text, language)
        .map(
            machine ->
                misread(
                    fault, language, "assembly for " + machine.name(), "%%asm " + machine.name()))
        .or(
            () ->
                otherLanguage(text, tokens, language, workspace)
                    .map(
                        other ->
                            fault.withFurtherHint(
                                "If this is "
                                    + other.title()
                                    + ", start the cell with %%"
                                    + other.name())))
        .orElse(fault);
  }

  /** A type error is no sign of a language that checks no types. */
  private static boolean parsesWithTypes(Program program) {
    Map<String, Function<CompileOptions, Shape>> stages = program.stages();
    return stages.containsKey("types")
        && Surroundings.succeeds(
            () -> Objects.requireNonNull(stages.get("ast")).apply(CompileOptions.PLAIN));
  }

  /** The fault of assembly, with the machine that would read it, if its own does not. */
  static Diagnostic explainAssembly(Diagnostic fault, Program program) {
    Source text = program.source();
    if (!program.hasAssemblyAsSource()
        || fault.hint().isEmpty()
        || text.code().length() > MOST_CHARACTERS
        || Surroundings.succeeds(() -> program.stackMachine().read(text))) {
      return fault;
    }
    return machine(text, program.language())
        .map(
            other ->
                Diagnostic.error(
                        fault.span(),
                        fault.message(),
                        "if this is code for %s, start the cell with %%%%asm %1$s"
                            .formatted(other.name()))
                    .withFurtherHint("If not: " + fault.hint()))
        .orElse(fault);
  }

  private static Diagnostic misread(
      Diagnostic fault, Language language, String what, String magic) {
    return Diagnostic.error(
        fault.span(),
        "this looks like " + what + ", but the cell is read as " + language.title(),
        "put a line " + magic + " above it");
  }

  private static Optional<Machine> machine(Source text, Language language) {
    return Stream.concat(language.machines().stream(), Languages.machines().stream())
        .distinct()
        .filter(machine -> Surroundings.succeeds(() -> machine.read(text)))
        .filter(machine -> hasForeignInstruction(machine, text, language))
        .findFirst();
  }

  /** Slang's {@code set x 1} only lacks its ':=', and bare numbers are instructions of ucvm. */
  private static boolean hasForeignInstruction(Machine machine, Source text, Language language) {
    List<String> words = TOKEN.matcher(text.code()).results().map(MatchResult::group).toList();
    return words.size() > 1
        && words.stream()
            .anyMatch(
                word ->
                    machine.opcode(word).isPresent()
                        && !language.lexicon().keywords().contains(word));
  }

  private static Optional<Language> otherLanguage(
      Source text, long tokens, Language own, Workspace workspace) {
    if (tokens < FEWEST_TOKENS) {
      return Optional.empty();
    }
    List<Language> fitting =
        Languages.ALL.stream()
            .filter(other -> !other.equals(own))
            .filter(
                other ->
                    Surroundings.succeeds(() -> workspace.memory(other).readCell(text).check()))
            .toList();
    boolean clear =
        tokens >= CONVINCING_TOKENS
            || fitting.stream().map(ForeignText::family).distinct().count() == 1;
    // The Slangs point to their other levels themselves.
    return fitting.stream()
        .findFirst()
        .filter(
            other -> clear && !family(other).equals(family(own)) && hasSignsOf(other, own, text));
  }

  /** micro-C checks no types, so it takes many an expression that is just a slip elsewhere. */
  private static boolean hasSignsOf(Language other, Language own, Source text) {
    return TOKEN
        .matcher(text.code())
        .results()
        .map(MatchResult::group)
        .anyMatch(
            word ->
                word.equals(";")
                    || word.equals("{")
                    || (other.lexicon().keywords().contains(word)
                        && !own.lexicon().keywords().contains(word)));
  }

  private static String family(Language language) {
    return language.name().replaceFirst("[0-9]+$", "");
  }
}
