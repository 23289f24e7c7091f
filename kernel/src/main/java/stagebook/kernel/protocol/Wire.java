package stagebook.kernel.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import stagebook.kernel.json.Json;

/** Turns frames into requests, and answers into frames. */
final class Wire {
  static final String PROTOCOL_VERSION = "5.4";

  private static final byte[] DELIMITER = "<IDS|MSG>".getBytes(UTF_8);
  private static final byte[] EMPTY = "{}".getBytes(UTF_8);

  /** Header, parent header, metadata and content. */
  private static final int SIGNED_FRAMES = 4;

  private final Signer signer;
  private final String session =
      Long.toHexString(new SplittableRandom().nextLong()) + "-" + ProcessHandle.current().pid();
  private final AtomicLong sent = new AtomicLong();

  Wire(Signer signer) {
    this.signer = signer;
  }

  /** The request in some frames, unless they are cut off, forged, replayed or not JSON. */
  Optional<Request> decode(List<byte[]> frames) {
    int delimiter = 0;
    while (delimiter < frames.size() && !Arrays.equals(frames.get(delimiter), DELIMITER)) {
      delimiter++;
    }
    if (delimiter + 2 + SIGNED_FRAMES > frames.size()) {
      return Optional.empty();
    }
    List<byte[]> signed = frames.subList(delimiter + 2, delimiter + 2 + SIGNED_FRAMES);
    if (!signer.accepts(frames.get(delimiter + 1), signed)) {
      return Optional.empty();
    }
    try {
      String type = Json.read(signed.getFirst()).text("msg_type", "");
      return Optional.of(
          new Request(
              List.copyOf(frames.subList(0, delimiter)),
              new String(signed.getFirst(), UTF_8),
              type,
              Json.read(signed.getLast())));
    } catch (IOException notJson) {
      return Optional.empty();
    }
  }

  List<byte[]> encode(
      List<byte[]> route, String parentHeader, String type, Map<String, Object> content) {
    // Written by hand, as this is done five times for every cell. Only the type may need escaping.
    String header =
        "{\"msg_id\":\""
            + session
            + "_"
            + sent.incrementAndGet()
            + "\",\"session\":\""
            + session
            + "\",\"username\":\"stagebook\",\"date\":\""
            + now()
            + "\",\"msg_type\":\""
            + Json.escape(type)
            + "\",\"version\":\""
            + PROTOCOL_VERSION
            + "\"}";
    List<byte[]> signed =
        List.of(header.getBytes(UTF_8), parentHeader.getBytes(UTF_8), EMPTY, Json.bytes(content));
    List<byte[]> frames = new ArrayList<>(route);
    frames.add(DELIMITER);
    frames.add(signer.sign(signed));
    frames.addAll(signed);
    return frames;
  }

  /** The time in ISO 8601. LocalDateTime writes it far faster than a formatter does. */
  private static String now() {
    Instant now = Instant.now();
    // An odd count of microseconds always gets six digits, which is the most that clients read.
    int micros = now.getNano() / 1000 | 1;
    return LocalDateTime.ofEpochSecond(now.getEpochSecond(), micros * 1000, ZoneOffset.UTC) + "Z";
  }
}
