package org.lambdafractals.subdivision;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** The strongly connected components of a cell graph, by Tarjan's method without recursion. */
final class Components {
  private final CellGraph graph;
  private final int[] order;
  private final int[] low;
  private final int[] nextPart;
  private final BitSet open = new BitSet();
  private final Deque<Integer> pending = new ArrayDeque<>();
  private final List<int[]> found = new ArrayList<>();
  private int visited;

  private Components(CellGraph graph) {
    this.graph = graph;
    order = new int[graph.size()];
    low = new int[graph.size()];
    nextPart = new int[graph.size()];
  }

  /** The cell numbers of each component that holds a cycle. */
  static List<int[]> cyclic(CellGraph graph) {
    Components components = new Components(graph);
    components.search();
    return components.found;
  }

  private void search() {
    Deque<Integer> path = new ArrayDeque<>();
    enter(0, path);
    while (!path.isEmpty()) {
      int cell = path.element();
      int[] parts = graph.parts(cell);
      if (nextPart[cell] < parts.length) {
        int part = parts[nextPart[cell]++];
        if (order[part] == 0) enter(part, path);
        else if (open.get(part)) low[cell] = Math.min(low[cell], order[part]);
      } else {
        path.pop();
        if (low[cell] == order[cell]) close(cell);
        else low[path.element()] = Math.min(low[path.element()], low[cell]);
      }
    }
  }

  private void enter(int cell, Deque<Integer> path) {
    order[cell] = ++visited;
    low[cell] = visited;
    open.set(cell);
    pending.push(cell);
    path.push(cell);
  }

  private void close(int root) {
    IntStream.Builder builder = IntStream.builder();
    while (open.get(root)) {
      open.clear(pending.element());
      builder.add(pending.pop());
    }
    int[] members = builder.build().sorted().toArray();
    if (members.length > 1 || Arrays.stream(graph.parts(root)).anyMatch(part -> part == root)) {
      found.add(members);
    }
  }
}
