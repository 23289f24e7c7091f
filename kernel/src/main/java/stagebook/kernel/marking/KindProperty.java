package stagebook.kernel.marking;

import java.util.List;
import java.util.stream.Stream;
import stagebook.compiler.lang.Languages;
import stagebook.kernel.marking.Property.Finding;
import stagebook.kernel.workspace.Answer;
import stagebook.kernel.workspace.Current;
import stagebook.vm.base.Words;
import stagebook.vm.run.Machine;

/**
 * {@code %assert is}: what an answer is written in. A student could edit the answer's own magics.
 */
public final class KindProperty {
  private KindProperty() {}

  public static Property property() {
    return new Property(
        "is LANGUAGE|asm MACHINE|grammar|regex|rules MACHINE|codegen MACHINE",
        AnswerKinds.slots(),
        KindProperty::test);
  }

  private static Finding test(Claim claim) {
    List<String> wanted = claim.someWords();
    String kind = wanted.getFirst();
    boolean hasMachine = List.of("asm", "rules", "codegen").contains(kind);
    if (wanted.size() > (hasMachine ? 2 : 1)
        || !(hasMachine
            || Languages.names().contains(kind)
            || List.of("grammar", "regex").contains(kind))) {
      throw claim.misuse();
    }
    wanted.stream().skip(1).forEach(Languages::machine);
    List<String> actual = kind(claim);
    return new Finding(
        actual.size() >= wanted.size() && actual.subList(0, wanted.size()).equals(wanted),
        "is of the kind " + Words.quote(String.join(" ", actual)));
  }

  private static List<String> kind(Claim claim) {
    Answer answer =
        claim.check().body().code().isPresent()
            ? claim.check().body().alone().orElseThrow()
            : claim.subject();
    if (answer.is(Current.SLOT)) {
      Candidate candidate = ProgramProperties.working(claim);
      return candidate.isAssembly()
          ? List.of("asm", candidate.program().stackMachine().name())
          : List.of(candidate.program().language().name());
    }
    return Stream.concat(
            Stream.of(AnswerKinds.magicOf(answer.slot())),
            AnswerKinds.machine(answer).map(Machine::name).stream())
        .toList();
  }
}
