package stagebook.kernel.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import stagebook.vm.base.Decoding;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;

/** The contents of a file that a user named. */
public final class InputFile {
  private final String name;
  private final byte[] bytes;

  private InputFile(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  public static InputFile read(Path folder, String name) {
    Path path = FileNames.resolve(folder, name);
    if (Files.isDirectory(path)) {
      throw Rejected.usage("'" + name + "' is a folder, not a file", "");
    }
    try (InputStream in = Files.newInputStream(path)) {
      return read(name, in);
    } catch (NoSuchFileException e) {
      throw Rejected.usage("there is no file '" + name + "'", FileNames.nearMiss(path));
    } catch (IOException e) {
      throw Rejected.usage("cannot read '" + name + "': " + FileNames.reason(e), "");
    }
  }

  public static InputFile read(String name, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(Decoding.MAX_SOURCE_SIZE + 1);
    Decoding.checkSize(name, bytes.length);
    return new InputFile(name, bytes);
  }

  public String name() {
    return name;
  }

  public String extension() {
    return FileNames.kind(name);
  }

  public byte[] bytes() {
    return bytes;
  }

  public Source text() {
    return Decoding.decode(name, bytes);
  }
}
