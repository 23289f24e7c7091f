/**
 * A view for each shape. Their style sheets and scripts are among this package's resources. Start
 * with {@link HtmlView}.
 */
package stagebook.kernel.view.html;
