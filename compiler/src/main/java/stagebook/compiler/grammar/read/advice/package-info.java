/** Weighs what a grammar's signs probably mean, and warns where it may have been misread. */
package stagebook.compiler.grammar.read.advice;
