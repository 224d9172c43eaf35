import java.io.File;
import net.imagej.patcher.LegacyInjector;

/** A step of the build: writes ImageJ's classes, patched as Fiji patches them to run headless. */
public final class WriteHeadlessClasses {
  private WriteHeadlessClasses() {}

  public static void main(String[] args) throws Exception {
    LegacyInjector.writeJar(new File(args[0]), true, false);
  }
}
