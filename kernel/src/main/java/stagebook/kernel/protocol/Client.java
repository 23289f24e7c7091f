package stagebook.kernel.protocol;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.zeromq.SocketType;
import org.zeromq.ZMQ;
import stagebook.kernel.json.Json;
import stagebook.kernel.json.JsonObject;

/** The least of a Jupyter client: enough to check that a kernel on this machine answers. */
public final class Client implements AutoCloseable {
  /** A JeroMQ socket that connects may stall in its handshake; a short interval makes it retry. */
  private static final int HANDSHAKE_MILLIS = 500;

  private static final int POLL_MILLIS = 100;

  private final ZMQ.Context context = ZMQ.context(1);
  private final Wire wire;
  private final ZMQ.Socket shell;
  private final ZMQ.Socket iopub;
  private final Duration patience;
  private boolean subscribed;

  /** Connects. Each later call fails if the kernel is silent for as long as {@code patience}. */
  public Client(Connection connection, Duration patience) throws IOException {
    this.wire = new Wire(connection.signer());
    this.patience = patience;
    this.shell = connect(SocketType.DEALER, connection.address("shell"));
    this.iopub = connect(SocketType.SUB, connection.address("iopub"));
    iopub.subscribe(new byte[0]);
  }

  /** Sends a request on the shell socket, and returns the content of its reply. */
  public JsonObject request(String type, Map<String, Object> content) throws IOException {
    if (!subscribed) {
      // The welcome shows that nothing published from now on is missed.
      receive(iopub);
      subscribed = true;
    }
    new Channel(shell).send(wire.encode(List.of(), "{}", type, content));
    return receive(shell).content();
  }

  /** Runs a cell, and returns the plain text of its output, result and error. */
  public String execute(String code) throws IOException {
    request("execute_request", Json.object("code", code, "stop_on_error", false));
    StringBuilder seen = new StringBuilder();
    boolean started = false;
    while (true) {
      Request message = receive(iopub);
      JsonObject content = message.content();
      started |= message.type().equals("execute_input");
      if (started && content.text("execution_state", "").equals("idle")) {
        return seen.toString();
      }
      if (message.type().equals("clear_output")) {
        // A slow cell takes its progress away by clearing all, and sending the rest again.
        seen.setLength(0);
      }
      seen.append(content.text("text", ""))
          .append(content.text("evalue", ""))
          .append(content.object("data").text("text/plain", ""));
    }
  }

  @Override
  public void close() {
    shell.close();
    iopub.close();
    context.close();
  }

  private ZMQ.Socket connect(SocketType type, String address) {
    ZMQ.Socket socket = context.socket(type);
    socket.setHandshakeIvl(HANDSHAKE_MILLIS);
    socket.setLinger(0);
    socket.connect(address);
    return socket;
  }

  private Request receive(ZMQ.Socket socket) throws IOException {
    for (long waited = 0; waited < patience.toMillis(); waited += POLL_MILLIS) {
      Optional<Request> message = wire.decode(new Channel(socket).receive(POLL_MILLIS));
      if (message.isPresent()) {
        return message.get();
      }
    }
    throw new IOException("the kernel did not answer within " + patience.toSeconds() + " seconds");
  }
}
