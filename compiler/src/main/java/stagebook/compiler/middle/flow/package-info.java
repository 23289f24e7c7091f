/** Flow graphs, dominators, loops and dataflow analyses. Start with {@link Dataflow}. */
package stagebook.compiler.middle.flow;
