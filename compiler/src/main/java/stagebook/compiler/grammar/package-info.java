/**
 * Context-free grammars, and what can be said of one without building a parser. The packages below
 * read grammars, build their tables, parse with them, transform them and describe them as shapes.
 */
package stagebook.compiler.grammar;
