/**
 * One thin SciJava command for each menu entry. Scripts may name these classes and use their inputs
 * and outputs; their methods, and all else here, are internal.
 *
 * <p>A command's {@code String} parameters declare its keys, their order in the dialog and their
 * tooltips. The command reads their values from its {@code Options}.
 */
@NullMarked
package org.lambdafractals.commands;

import org.jspecify.annotations.NullMarked;
