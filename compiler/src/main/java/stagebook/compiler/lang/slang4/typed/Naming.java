package stagebook.compiler.lang.slang4.typed;

/**
 * A name of its own for each symbol of a program. It is a name in Slang and a label in assembly,
 * and it is the source's name where that can be.
 */
public interface Naming {
  String of(Symbol symbol);
}
