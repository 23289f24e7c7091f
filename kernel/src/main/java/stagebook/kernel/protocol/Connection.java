package stagebook.kernel.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import stagebook.kernel.json.Json;
import stagebook.kernel.json.JsonObject;

/** What a connection file says: where to listen, and the keys. */
public record Connection(JsonObject file) {
  public static Connection read(Path path) throws IOException {
    Connection connection = new Connection(Json.read(Files.readAllBytes(path)));
    String transport = connection.file().text("transport", "tcp");
    if (!transport.equals("tcp")) {
      throw new IOException(
          "the transport is '"
              + transport
              + "', but only tcp works: JeroMQ's ipc is TCP in disguise, which Jupyter cannot reach");
    }
    return connection;
  }

  /** Free ports on this machine and a new key, as Jupyter chooses them for a kernel. */
  public static Connection onLoopback() throws IOException {
    Map<String, Object> file =
        Json.object(
            "transport",
            "tcp",
            "ip",
            "127.0.0.1",
            "signature_scheme",
            "hmac-sha256",
            "key",
            UUID.randomUUID().toString());
    List<ServerSocket> held = new ArrayList<>();
    try {
      for (String channel : List.of("shell", "control", "stdin", "iopub", "hb")) {
        held.add(new ServerSocket(0, 1, InetAddress.getLoopbackAddress()));
        file.put(channel + "_port", held.getLast().getLocalPort());
      }
    } finally {
      for (ServerSocket socket : held) {
        socket.close();
      }
    }
    return new Connection(new JsonObject(file));
  }

  /** The address of {@code shell}, {@code control}, {@code stdin}, {@code iopub} or {@code hb}. */
  String address(String channel) throws IOException {
    int port = file.number(channel + "_port", 0);
    if (port <= 0 || port > 0xFFFF) {
      throw new IOException("it gives no " + channel + "_port");
    }
    return "tcp://" + (isIpv6() ? "[" + host() + "]" : host()) + ":" + port;
  }

  boolean isIpv6() {
    return host().contains(":");
  }

  private String host() {
    return file.text("ip", "127.0.0.1");
  }

  Signer signer() throws IOException {
    return new Signer(
        file.text("signature_scheme", "hmac-sha256"), file.text("key", "").getBytes(UTF_8));
  }

  Optional<String> curveSecretKey() {
    return Optional.of(file.text("curve_secretkey", "")).filter(key -> !key.isEmpty());
  }
}
