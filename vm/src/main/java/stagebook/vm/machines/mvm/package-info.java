/**
 * Minila's stack machine, whose numbers have no bound. {@link MvmExecution} carries out its
 * instructions. Start with {@link MvmOp}.
 */
package stagebook.vm.machines.mvm;
