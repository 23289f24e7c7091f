/** The IR, its analyses and the work of each pass, as shapes. Start with {@link IrListing}. */
package stagebook.compiler.middle.show;
