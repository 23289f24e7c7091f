/**
 * Slang's stack machine. {@link VsmExecution} carries out its instructions. Start with {@link
 * VsmOp}.
 */
package stagebook.vm.machines.vsm;
