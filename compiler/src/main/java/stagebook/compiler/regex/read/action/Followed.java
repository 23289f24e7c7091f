package stagebook.compiler.regex.read.action;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stagebook.compiler.regex.Doubt;
import stagebook.compiler.regex.Effect;
import stagebook.compiler.regex.TokenAction;
import stagebook.compiler.regex.read.action.LexActions.Written;
import stagebook.compiler.regex.read.action.Way.Progress;

/** The way that is taken through an action, and what was met in it. */
record Followed(Written written, Code code, Way way, List<Doubt> doubts, List<Code> unknown) {
  boolean isConditional() {
    return doubts.stream().anyMatch(doubt -> doubt.kind() == Doubt.Kind.CONDITION);
  }

  boolean onlyPrints() {
    return way.token().isEmpty()
        && !way.alarmed()
        && way.progress() != Progress.DEAD
        && !code.has("stderr")
        && Stream.of("printf", "fprintf", "puts", "cout").anyMatch(code::has);
  }

  Followed doubtingPrint() {
    Doubt prints =
        new Doubt(Doubt.Kind.PRINT, written.span(), "printing", "prints, but returns no token");
    return new Followed(
        written, code, way, Stream.concat(doubts.stream(), Stream.of(prints)).toList(), unknown);
  }

  /** An action that returns 0 ends the scan; as an error, if it has reported one. */
  Followed atEnd() {
    boolean reports =
        way.alarmed()
            && IntStream.range(0, code.size())
                .anyMatch(
                    at ->
                        code.text(at).matches("(?i)\\w*error\\w*")
                            && code.text(at + 1).matches("\\(|::"));
    Way last =
        reports ? way.returning(TokenAction.ERROR) : way.returning("").then(new Effect.Stop());
    return new Followed(written, code, last, doubts, unknown);
  }
}
