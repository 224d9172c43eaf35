package org.lambdafractals.dialog;

import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Font;
import java.awt.GridLayout;
import java.awt.Insets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.ImageIcon;
import javax.swing.JButton;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ScrollPaneConstants;
import javax.swing.SwingConstants;
import javax.swing.WindowConstants;
import org.lambdafractals.Progress;
import org.lambdafractals.core.Parallel;

/** A window of thumbnails to click on, which fill in as they are drawn. */
public final class GalleryWindow {
  private static final int SIDE = 128;
  private static final int COLUMNS = 6;
  private static final int HEIGHT = 620;

  private final JFrame window = new JFrame("Fractal Gallery");
  private final Map<JButton, Exhibit> buttons = new LinkedHashMap<>();

  private GalleryWindow(List<Exhibit> exhibits) {
    Box groups = Box.createVerticalBox();
    Exhibit.byGroup(exhibits).forEach((heading, members) -> groups.add(group(heading, members)));
    JScrollPane scroller =
        new JScrollPane(
            groups,
            ScrollPaneConstants.VERTICAL_SCROLLBAR_ALWAYS,
            ScrollPaneConstants.HORIZONTAL_SCROLLBAR_AS_NEEDED);
    scroller.getVerticalScrollBar().setUnitIncrement(SIDE / 4);
    window.add(scroller);
    window.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    window.pack();
    window.setSize(window.getWidth(), HEIGHT);
    window.setLocationRelativeTo(null);
  }

  public static void open(List<Exhibit> exhibits) {
    EventQueue.invokeLater(() -> new GalleryWindow(exhibits).show());
  }

  private JPanel group(String heading, List<Exhibit> members) {
    JPanel grid = new JPanel(new GridLayout(0, COLUMNS, 4, 4));
    grid.setBorder(BorderFactory.createTitledBorder(heading));
    for (Exhibit exhibit : members) {
      JButton button = new JButton(exhibit.name());
      button.setName(heading + ": " + exhibit.name());
      button.setToolTipText("Open " + heading + " with " + exhibit.name());
      button.setFont(button.getFont().deriveFont(Font.PLAIN, 11));
      button.setMargin(new Insets(0, 0, 0, 0));
      button.setPreferredSize(new Dimension(SIDE + 24, SIDE + 32));
      button.setHorizontalTextPosition(SwingConstants.CENTER);
      button.setVerticalTextPosition(SwingConstants.BOTTOM);
      button.addActionListener(event -> exhibit.action().run());
      buttons.put(button, exhibit);
      grid.add(button);
    }
    return grid;
  }

  private void show() {
    window.setVisible(true);
    Thread painter = new Thread(this::paint, "lambda-fractals-gallery");
    painter.setDaemon(true);
    painter.start();
  }

  private void paint() {
    List<Map.Entry<JButton, Exhibit>> all = List.copyOf(buttons.entrySet());
    // Side by side, so that a slow one holds up no others.
    Parallel.forEach(
        all.size(),
        Progress.NONE,
        index -> {
          if (!window.isDisplayable()) return;
          Map.Entry<JButton, Exhibit> next = all.get((int) index);
          ImageIcon icon = new ImageIcon(next.getValue().thumbnail(SIDE, Progress.NONE));
          EventQueue.invokeLater(() -> next.getKey().setIcon(icon));
        });
  }
}
