package stagebook.vm.run;

import java.util.function.Consumer;

/** Hands each step of a run to a test. */
public record EveryStep(Consumer<Step> action) implements Observer {
  @Override
  public long nextWanted(long done) {
    return done + 1;
  }

  @Override
  public void after(Step step) {
    action.accept(step);
  }
}
