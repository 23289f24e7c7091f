package stagebook.compiler.grammar.read.tools;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import stagebook.compiler.grammar.read.pieces.Piece.Choice;
import stagebook.compiler.grammar.read.pieces.Piece.Rule;
import stagebook.vm.base.Span;

/** What an ANTLR grammar says, as written. {@link AntlrParser} fills it. */
final class AntlrFile {
  /**
   * {@code ~( A | 'b' )}, or the wildcard, which excludes nothing. Tokens are defined after they
   * are used, so the alternatives of {@code choice} are filled in when the whole file has been
   * read.
   */
  record Complement(List<Lexeme> excluded, Choice choice) {}

  /** The parser rules. A word has the name or the quoted literal that was written. */
  final List<Rule> rules = new ArrayList<>();

  final List<Complement> complements = new ArrayList<>();

  /** Every name and literal that the parser rules use. */
  final List<Lexeme> uses = new ArrayList<>();

  /** The tokens that the lexer can hand to the parser. */
  final Set<String> tokens = new LinkedHashSet<>();

  /** From a literal, with its quotes, to the token that is defined as just that. */
  final Map<String, String> literals = new LinkedHashMap<>();

  /** The names of the grammars in the text. There are several if files were pasted together. */
  final Set<String> grammars = new HashSet<>();

  /** The grammars that {@code import} and {@code tokenVocab} name. */
  final List<Lexeme> needed = new ArrayList<>();

  final List<Span> predicates = new ArrayList<>();
}
