/**
 * Completion, inspection, and whether a console should wait for more. Start with {@link
 * Completion}.
 */
package stagebook.kernel.editor;
