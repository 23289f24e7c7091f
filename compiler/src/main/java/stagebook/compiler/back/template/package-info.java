/**
 * Code with blanks: the notation that peephole rules and translation schemes share. Start with
 * {@link Template}.
 */
package stagebook.compiler.back.template;
