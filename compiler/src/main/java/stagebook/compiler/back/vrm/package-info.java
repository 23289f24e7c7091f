/** Instruction selection for the register machine. Start with {@link InstructionSelector}. */
package stagebook.compiler.back.vrm;
