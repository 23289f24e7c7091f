package stagebook.kernel.magics.runs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.Engines;
import stagebook.compiler.program.Program;
import stagebook.compiler.shape.Recording;
import stagebook.vm.base.Source;
import stagebook.vm.run.Attempt;
import stagebook.vm.run.Executable;
import stagebook.vm.run.Limits;
import stagebook.vm.run.Observer;
import stagebook.vm.run.Run;

class RecorderTest {
  private static final String PROGRAM =
      "set n := 4; set x := 1; while n >= x do begin print (x * (x + n)); set x := x + 1 end";

  private static Attempt watch(Executable executable, Observer observer) {
    return Attempt.of(executable, new Run(List.of(), Limits.NONE, printed -> {}, observer));
  }

  private static List<Recording.Entry> edited(
      List<Recording.Entry> state, Recording.Moment step, Recording recording) {
    return step.edits().stream()
        .flatMap(
            edit ->
                switch (edit) {
                  case Recording.Keep(int from, int count) ->
                      state.subList(from, from + count).stream();
                  case Recording.Put(int entry) -> Stream.of(recording.entries().get(entry));
                })
        .toList();
  }

  private static List<String> words(List<Recording.Entry> state) {
    return state.stream()
        .flatMap(
            entry ->
                entry instanceof Recording.Content content
                    ? Stream.of(
                        content.place()
                            + " "
                            + content.name()
                            + " "
                            + content.role()
                            + " "
                            + content.value()
                            + content.refersTo())
                    : Stream.empty())
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"interp, 1", "vrm, 1", "vsm, 1", "interp, 2", "vsm, 17"})
  void theDifferencesRebuildEveryStateThatATraceSees(String engine, int from) {
    Program program = Languages.named("slang").readFile(Source.of("a.slang", PROGRAM));
    Executable executable = Engines.prepare(program, engine, CompileOptions.PLAIN);
    TraceWindow trace = new TraceWindow(from, 1_000);
    watch(executable, trace);
    Recorder recorder = new Recorder(from, 1_000);
    long total = watch(executable, recorder).steps();
    Recording recording = recorder.finish("", program, executable.code(), total, "", 0);

    assertEquals(total - from + 1, recording.steps().size());
    List<Recording.Entry> state = edited(List.of(), recording.start(), recording);
    for (int at = 0; at < recording.steps().size(); at++) {
      state = edited(state, recording.steps().get(at), recording);
      assertEquals(
          trace.entries().get(at).after().areas().stream()
              .flatMap(area -> area.words().stream())
              .map(
                  word ->
                      word.place()
                          + " "
                          + word.name()
                          + " "
                          + word.role()
                          + " "
                          + word.value().text()
                          + word.value().target())
              .toList(),
          words(state));
      assertTrue(recording.steps().get(at).edits().size() <= 4, "one step changes little");
    }
  }
}
