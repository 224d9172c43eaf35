package org.lambdafractals.dialog;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Image;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** Shows a picture as large as fits, dimmed while it is out of date. */
final class PreviewPanel extends JComponent {
  static final int SIDE = 384;

  private static final long serialVersionUID = 1;

  private transient @Nullable Image picture;
  private boolean stale;

  PreviewPanel() {
    setName("preview");
    setPreferredSize(new Dimension(SIDE, SIDE));
  }

  void setPicture(@Nullable Image picture) {
    this.picture = picture;
    stale = false;
    repaint();
  }

  void dim() {
    stale = true;
    repaint();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    graphics.setColor(Color.DARK_GRAY);
    graphics.fillRect(0, 0, SIDE, SIDE);
    if (picture != null) Thumbnails.draw(picture, (Graphics2D) graphics, SIDE);
    if (stale) {
      graphics.setColor(new Color(64, 64, 64, 170));
      graphics.fillRect(0, 0, SIDE, SIDE);
    }
  }
}
