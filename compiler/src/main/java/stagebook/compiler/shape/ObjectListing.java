package stagebook.compiler.shape;

import java.util.List;
import stagebook.vm.code.Code;
import stagebook.vm.code.ObjectFormat;

/** The contents of an object file, each piece beside the instruction that it encodes. */
public record ObjectListing(String title, Code code, List<ObjectFormat.Piece> pieces)
    implements Shape {}
