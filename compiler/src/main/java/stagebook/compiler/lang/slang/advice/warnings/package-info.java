/** Advice that needs the tree, and so cannot stand with what the parser calls. */
package stagebook.compiler.lang.slang.advice.warnings;
