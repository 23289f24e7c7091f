package stagebook.kernel.magics.frames;

import java.util.List;
import stagebook.compiler.program.Program;
import stagebook.compiler.shape.Frames;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Options;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;

/** {@code %frames}. */
public final class FramesMagic implements Magic {
  @Override
  public Manual manual() {
    return Manual.ofView(
        "frames",
        Manual.Topic.RUNS,
        "the stack and the heap at one moment, as boxes and arrows",
        "Each word is named, and each pointer and link is an arrow. Unless you choose a moment, it is when the most calls are active; if the program calls nothing, it is the program's end. The end of a run that fails is its last step. Lines count from the top of the cell, magics included.",
        Options.join(Options.RUNNING, Moments.STEP, Moments.LINE, Moments.AT, Moments.VISIT),
        "%%microc\n%frames\nfac(n) { if (n == 0) return 1; return n * fac(n - 1); }\nmain() { print(fac(2)); }");
  }

  @Override
  public void apply(Call call) {
    Moments moments = new Moments(call, call.executable());
    if (moments.hasNothingToShow()) {
      throw noFrames(call.program());
    }
    Moments.Moment moment = moments.chosen();
    String title =
        "The stack%s %s%s"
            .formatted(
                SnapshotPicker.objects(moment.picture()) > 0 ? " and the heap" : "",
                call.onEngine(),
                moment.title());
    call.show(new Frames(title, moment.picture()), moments.attempt());
  }

  private static Rejected noFrames(Program program) {
    List<String> stages = program.stages().keySet().stream().map(stage -> "%" + stage).toList();
    return Rejected.usage(
        "this " + program.title() + " program makes no calls, so it has no frames",
        "it has " + Words.list(stages, "and") + ", and %trace shows its state after each step");
  }
}
