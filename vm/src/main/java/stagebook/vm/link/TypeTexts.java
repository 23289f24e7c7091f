package stagebook.vm.link;

import java.util.Optional;

/** All that the linker needs of a language. */
public interface TypeTexts {
  /** Why a symbol's text is not a type that such a symbol can have, if it is not. */
  Optional<String> fault(LinkSymbol symbol);

  /** Whether two texts without a fault stand for the same type. */
  boolean same(String one, String other);
}
