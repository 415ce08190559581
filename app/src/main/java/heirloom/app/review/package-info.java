/** Looking over differences before they are applied: plans, merges and comparisons. */
@NullMarked
package heirloom.app.review;

import org.jspecify.annotations.NullMarked;
