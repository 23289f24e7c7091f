package stagebook.vm.base;

import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * One cell's or one command's work, on a thread of its own that the stop button can reach.
 *
 * <p>The thread has a very large stack, of which only the used part takes memory. That lets
 * parsers, passes and interpreters be the plain recursive functions that a textbook shows.
 */
public final class Job {
  private static final long STACK_BYTES = 512L << 20;
  private static final int CHECKPOINTS_PER_MEMORY_CHECK = 1024;

  // A thread is kept for a moment, for the next cell of a "Run All". When it ends, so does the
  // memory that a deep recursion took.
  private static final ExecutorService THREADS =
      new ThreadPoolExecutor(
          0, Integer.MAX_VALUE, 1, TimeUnit.SECONDS, new SynchronousQueue<>(), Worker::new);

  // Not Thread.interrupt: that would close any file or socket that the thread then touches.
  private volatile boolean stopped;

  /** Does the work and waits for it. Whatever goes wrong comes out as a {@link Rejected}. */
  public <T> T call(Supplier<T> work) {
    try {
      return THREADS
          .submit(
              () -> {
                ((Worker) Thread.currentThread()).job = this;
                return work.get();
              })
          .get();
    } catch (ExecutionException e) {
      throw explain(Objects.requireNonNull(e.getCause()));
    } catch (InterruptedException e) {
      stop();
      Thread.currentThread().interrupt();
      throw interrupted();
    }
  }

  public void run(Runnable work) {
    call(
        () -> {
          work.run();
          return true;
        });
  }

  /** Makes the work end at its next {@link #checkpoint}. Any thread may call this. */
  public void stop() {
    stopped = true;
  }

  /** Ends the current job if it was stopped, or memory is short. Every long loop calls it. */
  public static void checkpoint() {
    if (Thread.currentThread() instanceof Worker worker) {
      if (worker.job.stopped) {
        throw interrupted();
      }
      if (++worker.checkpoints % CHECKPOINTS_PER_MEMORY_CHECK == 0) {
        checkMemory();
      }
    }
  }

  /** A heap that is really full could fail any thread, such as those that talk to Jupyter. */
  private static void checkMemory() {
    if (shareOfHeapInUse() > 0.9) {
      System.gc();
      if (shareOfHeapInUse() > 0.65) {
        throw outOfMemory();
      }
    }
  }

  private static double shareOfHeapInUse() {
    Runtime runtime = Runtime.getRuntime();
    return (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
  }

  private static Rejected outOfMemory() {
    return Rejected.limit(
        Span.NONE,
        "this needs more memory than Stagebook has",
        "try a smaller program, or set STAGEBOOK_JAVA_OPTIONS=-Xmx2g before starting Stagebook");
  }

  private static Rejected interrupted() {
    return new Rejected(Diagnostic.of(Diagnostic.Kind.INTERRUPT, Span.NONE, "interrupted", ""));
  }

  private static Rejected explain(Throwable failure) {
    return switch (failure) {
      case Rejected rejected -> rejected;
      case StackOverflowError overflow ->
          Rejected.limit(Span.NONE, "this is nested too deeply", "split it into smaller parts");
      case OutOfMemoryError full -> outOfMemory();
      default -> internal(failure);
    };
  }

  private static Rejected internal(Throwable failure) {
    StackTraceElement[] trace = failure.getStackTrace();
    String place =
        trace.length == 0
            ? ""
            : " in " + trace[0].getFileName() + ", line " + trace[0].getLineNumber();
    return new Rejected(
        Diagnostic.of(
            Diagnostic.Kind.INTERNAL,
            Span.NONE,
            "Stagebook has a fault of its own: " + failure + place,
            "your work is safe; please report this together with the input that caused it"));
  }

  private static final class Worker extends Thread {
    private Job job = new Job();
    private int checkpoints;

    Worker(Runnable loop) {
      super(null, loop, "job", STACK_BYTES);
      setDaemon(true);
    }
  }
}
