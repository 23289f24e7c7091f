/** What a notebook remembers from one cell to the next. Start with {@link Workspace}. */
package stagebook.kernel.workspace;
