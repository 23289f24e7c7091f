/** HTML and SVG as trees: the one place where text is escaped. Start with {@link Html}. */
package stagebook.kernel.view.markup;
