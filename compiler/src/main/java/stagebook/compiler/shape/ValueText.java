package stagebook.compiler.shape;

/** Text to show exactly as it is, such as a program's result. */
public record ValueText(String text) implements Shape {}
