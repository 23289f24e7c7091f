/** Three-address code in basic blocks, to which every language lowers. Start with {@link Instr}. */
package stagebook.compiler.middle.ir;
