package stagebook.compiler.parts.schemes;

import java.util.List;
import stagebook.compiler.back.template.Template;

/**
 * How to translate one kind of node.
 *
 * @param variant the operator or type that it is for, or empty if it is for them all
 * @param names what it calls the node's fields
 */
public record Scheme(NodeKind kind, String variant, List<String> names, List<Template> code) {}
