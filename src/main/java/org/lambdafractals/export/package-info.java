/**
 * Internal. Images larger than memory, made block by block from any figure's cells: {@link
 * org.lambdafractals.export.LazyImage} computes the blocks that are read, and {@link
 * org.lambdafractals.export.ZarrExport} writes them all as OME-Zarr.
 *
 * <p>An export takes its pyramid and chunk size from {@code Layout}, finds the chunks that may hold
 * something in a {@code BlockTree}, turns them into bytes in {@code Encoder}, and hands those to
 * {@code Store}, which alone touches the disk.
 */
@NullMarked
package org.lambdafractals.export;

import org.jspecify.annotations.NullMarked;
