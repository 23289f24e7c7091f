package stagebook.kernel.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.SequencedSet;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/** Signs messages, and refuses those whose signature is wrong or was seen before. */
final class Signer {
  /** As many as Jupyter's own client remembers. */
  private static final int REMEMBERED = 1 << 16;

  private final @Nullable Mac mac;
  private final SequencedSet<Long> seen = new LinkedHashSet<>();

  /** An empty key means no signing. */
  Signer(String scheme, byte[] key) throws IOException {
    try {
      String algorithm = scheme.replace("-", "");
      mac = key.length == 0 ? null : Mac.getInstance(algorithm);
      if (mac != null) {
        mac.init(new SecretKeySpec(key, algorithm));
      }
    } catch (GeneralSecurityException e) {
      throw new IOException("the signature scheme '" + scheme + "' is not supported", e);
    }
  }

  synchronized byte[] sign(List<byte[]> frames) {
    if (mac == null) {
      return new byte[0];
    }
    for (byte[] frame : frames) {
      mac.update(frame);
    }
    return HexFormat.of().formatHex(mac.doFinal()).getBytes(UTF_8);
  }

  synchronized boolean accepts(byte[] signature, List<byte[]> frames) {
    if (mac == null) {
      return true;
    }
    if (!MessageDigest.isEqual(signature, sign(frames))
        || !seen.add(HexFormat.fromHexDigitsToLong(new String(signature, 0, 16, UTF_8)))) {
      return false;
    }
    if (seen.size() > REMEMBERED) {
      seen.removeFirst();
    }
    return true;
  }
}
