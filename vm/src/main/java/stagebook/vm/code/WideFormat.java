package stagebook.vm.code;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import stagebook.vm.base.Job;
import stagebook.vm.base.Words;

/**
 * The object files of a machine that has outgrown its course's format. Code that {@code fits} is
 * still written in that {@code original} one. The next version is the same in {@link WideEncoding}.
 */
public record WideFormat(ByteFormat original, Predicate<Code> fits) implements ObjectFormat {
  private byte version() {
    return (byte) (original.version() + 1);
  }

  @Override
  public String extension() {
    return original.extension();
  }

  @Override
  public List<Piece> layOut(Code code) {
    code.assembly().checkWritable();
    return fits.test(code) ? original.layOut(code) : WideEncoding.layOut(version(), code);
  }

  @Override
  public byte[] write(Code code) {
    return WideEncoding.bytes(layOut(code));
  }

  @Override
  public Assembly load(String name, byte[] bytes) {
    if (bytes.length == 0 || bytes[0] != version()) {
      return original.load(name, bytes);
    }
    ByteBuffer in = ByteBuffer.wrap(bytes).position(1);
    if (in.remaining() < Integer.BYTES) {
      throw original.damaged(
          name,
          "its version is " + version() + ", but it ends before that version's five header bytes");
    }
    long count = Integer.toUnsignedLong(in.getInt());
    List<Instruction> instructions = new ArrayList<>();
    while (in.hasRemaining()) {
      Job.checkpoint();
      instructions.add(
          WideEncoding.decode(
              original.instructionSet(),
              in,
              reason -> original.damaged(name, "its version is " + version() + ", and " + reason)));
    }
    if (count != instructions.size()) {
      throw original.damaged(
          name,
          "its version "
              + version()
              + " header counts "
              + Words.count(count, "instruction")
              + ", but it holds "
              + instructions.size());
    }
    return original.checked(
        name, new Assembly(original.instructionSet(), List.copyOf(instructions)));
  }
}
