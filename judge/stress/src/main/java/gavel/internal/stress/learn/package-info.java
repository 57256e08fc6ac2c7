/**
 * Learns an input format from examples, in three steps.
 *
 * <ol>
 *   <li>The layout, a {@code Shape}: {@code ShapeSearch} finds which tokens count which lines and lists, and {@code LineGroups}
 *       and {@code LineKinds} refine that by the values. This step knows no bounds.
 *   <li>What holds in it, a {@code FormatModel}: {@code VariableTable} gathers facts about each variable, {@code Domains} picks
 *       its bounds and rules from them, and {@code StructureFinder} finds graphs, grids and the like.
 *   <li>Text: {@code JavaWriter} writes a class of the kit, and {@code OutlineWriter} a few lines for a person.
 * </ol>
 *
 * <p>{@code scripts/bench --problems FOLDER learn} measures whether a heuristic helps.
 */
@NullMarked
package gavel.internal.stress.learn;

import org.jspecify.annotations.NullMarked;
