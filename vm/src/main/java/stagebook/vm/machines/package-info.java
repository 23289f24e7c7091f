/**
 * The machines, one to a package. Each has an enum of its instructions, and an execution that says
 * what they do. Start with {@code vsm}, the smallest.
 */
package stagebook.vm.machines;
