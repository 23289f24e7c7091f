/**
 * The register machine, which every language can reach. {@link VrmExecution} carries out its
 * instructions. Start with {@link VrmOp}.
 */
package stagebook.vm.machines.vrm;
