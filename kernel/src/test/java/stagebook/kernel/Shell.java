package stagebook.kernel;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import stagebook.kernel.cli.Main;
import stagebook.kernel.cli.Terminal;

/** One call of the command line, in this process. */
public record Shell(int status, String out, String err) {
  public static Shell run(Object... args) {
    return withInput(new byte[0], args);
  }

  public static Shell withInput(byte[] input, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            Arrays.stream(args).map(Object::toString).toList(),
            new Terminal(new ByteArrayInputStream(input), out, err, () -> false));
    return new Shell(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}
