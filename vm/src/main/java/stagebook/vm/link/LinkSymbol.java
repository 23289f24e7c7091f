package stagebook.vm.link;

import stagebook.vm.base.Span;

/**
 * A name that a module exports or imports.
 *
 * @param segment the code for a function, and the globals for a variable
 * @param value its place in the module's share of that segment, or {@link #IMPORTED}
 * @param type a text that only {@link TypeTexts} understands
 * @param span its declaration, or the start of the file that it was read from
 */
public record LinkSymbol(String name, Segment segment, int value, String type, Span span) {
  public static final int IMPORTED = -1;

  public boolean isImport() {
    return value == IMPORTED;
  }
}
