package stagebook.kernel.view.html;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.zip.GZIPOutputStream;
import stagebook.kernel.json.Json;
import stagebook.vm.base.Job;

/** Packs a script's data as JSON, in gzip, in Base64. {@code packed.js} unpacks it. */
final class Packing {
  private static final int CHUNK = 1 << 16;

  private Packing() {}

  static String pack(Object data) {
    byte[] bytes = Json.bytes(data);
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      for (int at = 0; at < bytes.length; at += CHUNK) {
        Job.checkpoint();
        out.write(bytes, at, Math.min(CHUNK, bytes.length - at));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Base64.getEncoder().encodeToString(packed.toByteArray());
  }
}
