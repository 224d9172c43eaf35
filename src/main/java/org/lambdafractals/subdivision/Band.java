package org.lambdafractals.subdivision;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lambdafractals.Progress;

/**
 * Cells of one size that lie side by side in the same rows of a plane. A band is the unit of work:
 * one thread writes it row by row, as memory likes it.
 */
record Band(int top, int rows, Span y, Span z, List<Entry> entries) {
  private static final int SOLID_ROWS = 256;

  record Entry(Cell cell, Span x, int left) {}

  /** Splits a plane into bands of solid cells, or of cells of at most {@code area} pixels. */
  static List<Band> plan(Cell root, Span x, Span y, Span z, double area, Progress progress) {
    List<Band> bands = new ArrayList<>();
    // A stack of our own, since a zoom may descend any number of levels.
    Deque<Band> todo = new ArrayDeque<>();
    todo.push(new Band(0, y.count, y, z, List.of(new Entry(root, x, 0))));
    while (!todo.isEmpty()) {
      progress.checkCancelled();
      Band band = todo.pop();
      if (band.entries.get(0).x.pixels * band.y.pixels <= area) bands.add(band);
      else band.divide(todo, bands);
    }
    bands.sort(Comparator.comparingInt(Band::top));
    return bands;
  }

  private void divide(Deque<Band> todo, List<Band> done) {
    List<Entry> solids = new ArrayList<>();
    Map<Grid, List<Entry>> byGrid = new LinkedHashMap<>();
    for (Entry entry : entries) {
      Grid grid = entry.cell.grid();
      if (grid != null) byGrid.computeIfAbsent(grid, unused -> new ArrayList<>()).add(entry);
      else if (entry.cell.value() != 0) solids.add(entry);
    }
    for (int row = 0; row < rows && !solids.isEmpty(); row += SOLID_ROWS) {
      done.add(new Band(top + row, Math.min(SOLID_ROWS, rows - row), y, z, solids));
    }
    byGrid.forEach((grid, group) -> divide(grid, group, todo));
  }

  private void divide(Grid grid, List<Entry> group, Deque<Band> todo) {
    Span.Part layer = z.split(grid.layers())[0];
    for (Span.Part row : y.split(grid.rows())) {
      List<Entry> parts = new ArrayList<>();
      for (Entry entry : group) {
        for (Span.Part column : entry.x.split(grid.columns())) {
          Cell part = entry.cell.part(column.index(), row.index(), layer.index());
          parts.add(new Entry(part, column.span(), entry.left + column.offset()));
        }
      }
      todo.push(new Band(top + row.offset(), row.span().count, row.span(), layer.span(), parts));
    }
  }
}
