package stagebook.kernel.protocol;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Gives the fuzzer a way to the message decoder, with no socket. */
public final class WireProbe {
  private WireProbe() {}

  /** Decodes lines as frames. With no key nothing is signed, so damage reaches the JSON reader. */
  public static void decode(byte[] input) {
    List<byte[]> frames =
        Arrays.stream(new String(input, ISO_8859_1).split("\n", -1))
            .map(line -> line.getBytes(ISO_8859_1))
            .toList();
    try {
      Wire unsigned = new Wire(new Signer("hmac-sha256", new byte[0]));
      unsigned
          .decode(frames)
          .ifPresent(
              request ->
                  unsigned.encode(
                      request.route(),
                      request.header(),
                      request.type(),
                      request.content().fields()));
      assertEquals(
          Optional.empty(), new Wire(new Signer("hmac-sha256", new byte[] {1})).decode(frames));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
