package stagebook.kernel.protocol;

import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** What the operating system tells a kernel: an interrupt, and the death of its parent. */
public final class ProcessWatch {
  private ProcessWatch() {}

  /** Treats SIGINT as the stop button; it would otherwise end the process. */
  public static void onInterrupt(Runnable action) {
    // By reflection, because javac warns of sun.misc.Signal and the warning cannot be turned off.
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      var run =
          MethodHandles.publicLookup()
              .findVirtual(Runnable.class, "run", MethodType.methodType(void.class))
              .bindTo(action);
      Object proxy =
          MethodHandleProxies.asInterfaceInstance(
              handler, MethodHandles.dropArguments(run, 0, signal));
      signal
          .getMethod("handle", signal, handler)
          .invoke(null, signal.getConstructor(String.class).newInstance("INT"), proxy);
    } catch (ReflectiveOperationException e) {
      System.err.println("stagebook: this Java cannot catch SIGINT; interrupt_request still works");
    }
  }

  /** Acts when the Jupyter process that started this one has gone. */
  public static void onParentExit(Runnable action) {
    String parent = System.getenv().getOrDefault("JPY_PARENT_PID", "");
    if (!parent.matches("[0-9]{1,18}")) {
      return;
    }
    // On Windows the variable holds a handle, which Java cannot use.
    boolean windows = System.getProperty("os.name").startsWith("Windows");
    Optional<ProcessHandle> process =
        windows ? ProcessHandle.current().parent() : ProcessHandle.of(Long.parseLong(parent));
    process.ifPresent(
        watched ->
            Thread.ofPlatform()
                .name("parent")
                .daemon()
                .start(
                    () -> {
                      while (watched.isAlive()) {
                        LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
                      }
                      action.run();
                    }));
  }
}
