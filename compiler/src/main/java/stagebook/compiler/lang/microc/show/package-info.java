/** MicroC's tree, with the names of its course. Start with {@link MicroCOutline}. */
package stagebook.compiler.lang.microc.show;
