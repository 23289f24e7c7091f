/**
 * MicroC's stack machine, with frames. {@link McvmExecution} carries out its instructions. Start
 * with {@link McvmOp}.
 */
package stagebook.vm.machines.mcvm;
