/** The tree of objects, namespaces and attributes. */
@NullMarked
package heirloom.app.tree;

import org.jspecify.annotations.NullMarked;
