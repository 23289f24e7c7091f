package stagebook.compiler.shape;

import java.util.List;
import java.util.stream.IntStream;
import stagebook.vm.code.Code;
import stagebook.vm.code.ObjectFormat;

/**
 * The contents of an object file, each piece beside the instruction that it encodes.
 *
 * @param listed the indices of the pieces that are shown
 */
public record ObjectListing(
    String title, Code code, List<ObjectFormat.Piece> pieces, List<Integer> listed)
    implements Shape {
  public ObjectListing(String title, Code code, List<ObjectFormat.Piece> pieces) {
    this(title, code, pieces, IntStream.range(0, pieces.size()).boxed().toList());
  }
}
