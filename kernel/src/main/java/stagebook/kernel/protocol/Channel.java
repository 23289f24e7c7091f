package stagebook.kernel.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.zeromq.SocketType;
import org.zeromq.ZMQ;
import org.zeromq.ZMQException;

/** A socket that sends and receives whole messages. It belongs to one thread. */
final class Channel {
  static final int FOR_EVER = -1;

  /** A client that sends a larger frame is disconnected. */
  private static final long MAX_FRAME_BYTES = 128L << 20;

  private final ZMQ.Socket socket;

  /** A socket that is already bound or connected. */
  Channel(ZMQ.Socket socket) {
    this.socket = socket;
  }

  Channel(ZMQ.Context context, SocketType type, Connection connection, String name)
      throws IOException {
    socket = context.socket(type);
    // With a high-water mark, a client that pauses would lose output and never see "idle".
    socket.setSndHWM(0);
    socket.setMaxMsgSize(MAX_FRAME_BYTES);
    socket.setIPv6(connection.isIpv6());
    if (type == SocketType.ROUTER) {
      // A client that reconnects keeps its identity, and must get the replies from then on.
      socket.setRouterHandover(true);
    } else if (type == SocketType.XPUB) {
      socket.setXpubVerbose(true);
    }
    String address = connection.address(name);
    try {
      connection
          .curveSecretKey()
          .ifPresent(
              key -> {
                socket.setCurveServer(true);
                socket.setCurveSecretKey(key.getBytes(UTF_8));
              });
      socket.bind(address);
    } catch (ZMQException | IllegalArgumentException e) {
      throw new IOException("cannot listen on " + address + ": " + e.getMessage(), e);
    }
  }

  /** The next message's frames, or none if it does not come within the given milliseconds. */
  List<byte[]> receive(int timeout) {
    socket.setReceiveTimeOut(timeout);
    List<byte[]> frames = new ArrayList<>();
    for (byte[] frame = socket.recv();
        frame != null;
        frame = socket.hasReceiveMore() ? socket.recv() : null) {
      frames.add(frame);
    }
    return frames;
  }

  void send(List<byte[]> frames) {
    for (int at = 0; at < frames.size(); at++) {
      socket.send(frames.get(at), at + 1 < frames.size() ? ZMQ.SNDMORE : 0);
    }
  }
}
