/** Magics that show the front end's stages and the machine code. Start with {@link StageMagic}. */
package stagebook.kernel.magics.stages;
