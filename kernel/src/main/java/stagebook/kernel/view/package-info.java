/** Shapes as text, HTML, JSON, SVG and dot. Views know no language. Start with {@link Format}. */
package stagebook.kernel.view;
