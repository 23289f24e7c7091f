/**
 * SVG and dot. Trees are placed by abego TreeLayout, and directed graphs by ELK Layered. Start with
 * {@link GraphPicture}.
 */
package stagebook.kernel.view.picture;
