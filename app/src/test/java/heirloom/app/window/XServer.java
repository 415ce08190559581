package heirloom.app.window;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/** The X server's pointer, keyboard and windows, through xdotool and its kin. It knows nothing of JavaFX's state. */
final class XServer {
    /** The bounds of a window that has gone, or that the window manager has not framed yet. */
    private static final Rectangle2D NOWHERE = new Rectangle2D(-1, -1, 0, 0);

    private XServer() {}

    static void moveTo(Point2D point) {
        xdotool("mousemove", Math.round(point.getX()), Math.round(point.getY()));
    }

    /** Moves there by way of a point beside it, so that there is a movement even if the pointer was there already. */
    static void wiggleAt(Point2D point) {
        long x = Math.round(point.getX());
        long y = Math.round(point.getY());
        xdotool("mousemove", x + 2, y, "mousemove", x, y);
    }

    static boolean isShowing(String window) {
        return run("xwininfo", "-id", window).contains("IsViewable");
    }

    static String xdotool(Object... words) {
        return run(Stream.concat(Stream.of("xdotool"), Stream.of(words)).toArray());
    }

    static String activeWindow() {
        return xdotool("getactivewindow");
    }

    static String activeTitle() {
        return xdotool("getactivewindow", "getwindowname");
    }

    static boolean isMaximised(String window) {
        return run("xprop", "-id", window, "_NET_WM_STATE").contains("MAXIMIZED_HORZ");
    }

    /** Returns a window's bounds, with the frame that the window manager has given it. */
    static Rectangle2D frameOf(String window) {
        Rectangle2D inner = contentOf(window);
        String extents = run("xprop", "-id", window, "_NET_FRAME_EXTENTS");
        if (inner.equals(NOWHERE) || !extents.contains("= ")) {
            return NOWHERE;
        }
        List<Integer> edges = Stream.of(extents.replaceFirst(".*= ", "").split(", "))
                .map(Integer::valueOf)
                .toList();
        return new Rectangle2D(
                inner.getMinX() - edges.get(0),
                inner.getMinY() - edges.get(2),
                inner.getWidth() + edges.get(0) + edges.get(1),
                inner.getHeight() + edges.get(2) + edges.get(3));
    }

    static Rectangle2D contentOf(String window) {
        List<Integer> numbers = run("xwininfo", "-id", window)
                .lines()
                .filter(line -> line.matches(" *(Absolute upper-left .|Width|Height):.*"))
                .map(line -> Integer.valueOf(line.replaceFirst(".*: *", "")))
                .toList();
        return numbers.size() < 4
                ? NOWHERE
                : new Rectangle2D(numbers.get(0), numbers.get(1), numbers.get(2), numbers.get(3));
    }

    static String run(Object... words) {
        try {
            Process process = new ProcessBuilder(
                            Stream.of(words).map(String::valueOf).toList())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            process.onExit().join();
            return output.strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
