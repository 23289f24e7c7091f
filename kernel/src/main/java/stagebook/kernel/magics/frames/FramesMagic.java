package stagebook.kernel.magics.frames;

import java.util.List;
import stagebook.compiler.program.Program;
import stagebook.compiler.shape.Frames;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magics.moments.Moment;
import stagebook.kernel.magics.moments.Moments;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;
import stagebook.vm.run.Attempt;
import stagebook.vm.run.Executable;
import stagebook.vm.run.Observer;
import stagebook.vm.run.Snapshot;
import stagebook.vm.run.Step;

/** {@code %frames}. */
public final class FramesMagic implements Magic {
  /** Watches a run until it makes a call. */
  private static final class FirstCall implements Observer.OfPlaces {
    private boolean seen;

    @Override
    public long nextWanted(long done) {
      return seen ? NEVER : done + 1;
    }

    @Override
    public void after(Step step) {
      seen = step.depth() > 0;
    }
  }

  @Override
  public Manual manual() {
    return Manual.ofView(
        "frames",
        Manual.Topic.RUNS,
        "the stack and the heap at one moment, as boxes and arrows",
        "Each word is named, and each pointer and link is an arrow. Unless you choose a moment, it is when the most calls are active; if the program calls nothing, it is the program's end. The end of a run that fails is its last step. Lines count from the top of the cell, magics included.",
        Moments.options(Moments.STEP),
        "%%microc\n%frames\nfac(n) { if (n == 0) return 1; return n * fac(n - 1); }\nmain() { print(fac(2)); }");
  }

  @Override
  public void apply(Call call) {
    Executable executable = call.executable();
    Moments moments = new Moments(call, executable);
    if (hasNothingToShow(call, executable, moments)) {
      throw noFrames(call.program());
    }
    Moment moment = moments.chosen().orElseGet(moments::deepest);
    Snapshot picture = moments.picture(moment);
    String title =
        "The stack%s %s%s"
            .formatted(
                picture.objects() > 0 ? " and the heap" : "", call.onEngine(), moment.title());
    call.show(new Frames(title, picture), moment.run());
  }

  /** Whether the run ends well without a call or an object to show. */
  private static boolean hasNothingToShow(Call call, Executable executable, Moments moments) {
    FirstCall watcher = new FirstCall();
    Attempt run = Attempt.of(executable, call.viewRun(text -> {}, watcher));
    return !watcher.seen
        && run.stop().isEmpty()
        && moments.picture(moments.deepest()).objects() == 0;
  }

  private static Rejected noFrames(Program program) {
    List<String> stages = program.stages().keySet().stream().map(stage -> "%" + stage).toList();
    return Rejected.usage(
        "this " + program.title() + " program makes no calls, so it has no frames",
        "it has " + Words.list(stages, "and") + ", and %trace shows its state after each step");
  }
}
