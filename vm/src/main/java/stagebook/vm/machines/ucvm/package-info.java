/**
 * The stack machine of micro-C, with frames and addresses. {@link UcvmExecution} carries out its
 * instructions. Start with {@link UcvmOp}.
 */
package stagebook.vm.machines.ucvm;
