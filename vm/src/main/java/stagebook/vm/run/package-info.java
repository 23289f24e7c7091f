/**
 * What all machines and interpreters share: runs, their limits, and snapshots of their state. Start
 * with {@link Execution}.
 */
package stagebook.vm.run;
