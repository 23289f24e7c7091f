/** Minila's tree and symbols, as shapes. Start with {@link MinilaOutline}. */
package stagebook.compiler.lang.minila.show;
