package stagebook.vm.base;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A stage that is computed when first asked for. One that fails is tried again next time. */
public final class Lazy<T> implements Supplier<T> {
  private final Supplier<T> compute;
  private @Nullable T value;

  public Lazy(Supplier<T> compute) {
    this.compute = compute;
  }

  @Override
  public T get() {
    if (value == null) {
      value = compute.get();
    }
    return value;
  }
}
