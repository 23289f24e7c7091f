/**
 * How a stage describes itself to the views: as a table, listing, tree, graph or recording. Start
 * with {@link Shape}.
 */
package stagebook.compiler.shape;
