package stagebook.vm.base;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;

/** Reads the text files that ship beside the classes. */
public final class Resources {
  private Resources() {}

  public static Optional<byte[]> find(Class<?> owner, String name) {
    try (InputStream in = owner.getResourceAsStream(name)) {
      return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String text(Class<?> owner, String name) {
    byte[] bytes =
        find(owner, name).orElseThrow(() -> new IllegalStateException("no resource " + name));
    return new String(bytes, UTF_8);
  }
}
