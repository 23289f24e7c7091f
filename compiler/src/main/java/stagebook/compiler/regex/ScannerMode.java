package stagebook.compiler.regex;

import java.util.List;

/** The rules that compete at one time: an entry point of ocamllex, a start condition of lex. */
public record ScannerMode(String name, List<TokenRule> rules) {}
