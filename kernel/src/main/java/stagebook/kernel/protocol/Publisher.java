package stagebook.kernel.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import stagebook.kernel.json.Json;

/** Owns the IOPub socket. It welcomes subscribers, and batches printed text by time and size. */
final class Publisher implements Runnable {
  private static final int BATCH_MILLIS = 50;
  private static final int BATCH_CHARS = 1 << 14;

  /** How long the first messages wait for a subscriber. Some clients never subscribe. */
  private static final int JOIN_MILLIS = 5000;

  private final Channel channel;
  private final Wire wire;
  private final BlockingQueue<List<byte[]>> queue = new LinkedBlockingQueue<>();
  private final StringBuilder printed = new StringBuilder();
  private String printedFor = "{}";

  Publisher(Channel channel, Wire wire) {
    this.channel = channel;
    this.wire = wire;
  }

  synchronized void publish(Request parent, String type, Map<String, Object> content) {
    flush();
    enqueue(parent.header(), type, content);
  }

  synchronized void print(Request parent, String text) {
    printedFor = parent.header();
    printed.append(text);
    if (printed.length() >= BATCH_CHARS) {
      flush();
    }
  }

  @Override
  public void run() {
    try {
      awaitFirstSubscriber();
      while (true) {
        List<byte[]> frames = queue.poll(BATCH_MILLIS, TimeUnit.MILLISECONDS);
        welcome(0);
        if (frames == null) {
          flush();
        }
        for (; frames != null; frames = queue.poll()) {
          channel.send(frames);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /**
   * A client's sockets connect in any order, so its first cell may end before it has subscribed.
   * Sent then, the output would be lost, and the client would wait for ever for its "idle".
   */
  private void awaitFirstSubscriber() {
    while (queue.isEmpty()) {
      if (welcome(BATCH_MILLIS)) {
        return;
      }
    }
    welcome(JOIN_MILLIS);
  }

  /** Welcomes those who subscribe within the given time, and says whether any did. */
  private boolean welcome(int millis) {
    boolean welcomed = false;
    for (List<byte[]> event = channel.receive(millis);
        !event.isEmpty();
        event = channel.receive(0)) {
      byte[] frame = event.getFirst();
      if (frame.length > 0 && frame[0] == 1) {
        byte[] topic = Arrays.copyOfRange(frame, 1, frame.length);
        channel.send(
            wire.encode(
                topic.length == 0 ? List.of() : List.of(topic),
                "{}",
                "iopub_welcome",
                Json.object("subscription", new String(topic, UTF_8))));
        welcomed = true;
      }
    }
    return welcomed;
  }

  private synchronized void flush() {
    if (!printed.isEmpty()) {
      enqueue(printedFor, "stream", Json.object("name", "stdout", "text", printed.toString()));
      printed.setLength(0);
    }
  }

  private void enqueue(String parentHeader, String type, Map<String, Object> content) {
    queue.add(wire.encode(List.of(type.getBytes(UTF_8)), parentHeader, type, content));
  }
}
