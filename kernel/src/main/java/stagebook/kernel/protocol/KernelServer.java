package stagebook.kernel.protocol;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import org.zeromq.SocketType;
import org.zeromq.ZMQ;
import stagebook.kernel.json.Json;

/** The five sockets, each served by a thread of its own. */
public final class KernelServer {
  /** How long "Run All" may take to send its next cell, which an error then aborts. */
  private static final int QUEUE_MILLIS = 30;

  /** Time for the last reply to leave before the process does. */
  private static final int FAREWELL_MILLIS = 60;

  private final Wire wire;
  private final Channel shell;
  private final Channel control;
  private final Channel heartbeat;
  private final Channel stdin;
  private final Publisher publisher;
  private final Responder responder;
  private final CountDownLatch stopped = new CountDownLatch(1);

  public KernelServer(Connection connection, Backend backend)
      throws IOException, InterruptedException {
    // Java's cryptography and the sockets each take a while to start, so they do that side by side.
    FutureTask<Signer> signer = new FutureTask<>(connection::signer);
    start("signer", signer);
    ZMQ.Context context = ZMQ.context(1);
    shell = new Channel(context, SocketType.ROUTER, connection, "shell");
    Channel iopub = new Channel(context, SocketType.XPUB, connection, "iopub");
    control = new Channel(context, SocketType.ROUTER, connection, "control");
    stdin = new Channel(context, SocketType.ROUTER, connection, "stdin");
    heartbeat = new Channel(context, SocketType.ROUTER, connection, "hb");
    try {
      wire = new Wire(signer.get());
    } catch (ExecutionException e) {
      throw new IOException(Objects.requireNonNull(e.getCause()).getMessage(), e);
    }
    publisher = new Publisher(iopub, wire);
    responder = new Responder(backend, publisher);
  }

  /** Starts to serve, on threads that do not keep the process alive. */
  public void start() {
    start("iopub", publisher);
    repeat("shell", this::serveShell);
    repeat(
        "control",
        () ->
            wire.decode(control.receive(Channel.FOR_EVER))
                .ifPresent(request -> answer(control, request, responder::control)));
    repeat("heartbeat", () -> heartbeat.send(heartbeat.receive(Channel.FOR_EVER)));
    // No program reads input, so whatever arrives here is dropped.
    repeat("stdin", () -> stdin.receive(Channel.FOR_EVER));
  }

  /** Waits until a client asks for shutdown, or {@link #stop} is called. */
  public void awaitStop() throws InterruptedException {
    stopped.await();
    Thread.sleep(FAREWELL_MILLIS);
  }

  public void stop() {
    stopped.countDown();
  }

  private void serveShell() {
    List<Request> queued = new ArrayList<>();
    wire.decode(shell.receive(Channel.FOR_EVER))
        .ifPresent(
            first ->
                answer(
                    shell,
                    first,
                    request -> {
                      Optional<Map<String, Object>> reply = responder.shell(request);
                      // Taken before the reply is sent, so that a cell sent after the error is not
                      // aborted.
                      if (abortsQueue(request, reply)) {
                        for (List<byte[]> frames = shell.receive(QUEUE_MILLIS);
                            !frames.isEmpty();
                            frames = shell.receive(QUEUE_MILLIS)) {
                          wire.decode(frames).ifPresent(queued::add);
                        }
                      }
                      return reply;
                    }));
    for (Request request : queued) {
      answer(
          shell,
          request,
          isExecute(request) ? skipped -> Optional.of(responder.aborted()) : responder::shell);
    }
  }

  private static boolean abortsQueue(Request request, Optional<Map<String, Object>> reply) {
    return isExecute(request)
        && "error".equals(reply.orElseThrow().get("status"))
        && request.content().flag("stop_on_error", true)
        && !request.content().flag("silent", false);
  }

  private static boolean isExecute(Request request) {
    return request.type().equals("execute_request");
  }

  private void answer(
      Channel channel, Request request, Function<Request, Optional<Map<String, Object>>> respond) {
    publisher.publish(request, "status", Json.object("execution_state", "busy"));
    Optional<Map<String, Object>> reply;
    try {
      reply = respond.apply(request);
    } catch (RuntimeException | OutOfMemoryError e) {
      reply =
          Optional.of(
              responder.error("InternalError", "the kernel could not answer this request: " + e));
    }
    String type = request.type().replace("_request", "_reply");
    reply.ifPresent(
        content -> channel.send(wire.encode(request.route(), request.header(), type, content)));
    publisher.publish(request, "status", Json.object("execution_state", "idle"));
    if (request.type().equals("shutdown_request")) {
      stop();
    }
  }

  private static void repeat(String name, Runnable serveOne) {
    start(
        name,
        () -> {
          while (true) {
            try {
              serveOne.run();
            } catch (OutOfMemoryError e) {
              System.err.println("stagebook: dropped a message on " + name + " for lack of memory");
            }
          }
        });
  }

  private static void start(String name, Runnable work) {
    Thread.ofPlatform().name(name).daemon().start(work);
  }
}
