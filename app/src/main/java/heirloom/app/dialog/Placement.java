package heirloom.app.dialog;

import heirloom.app.ui.Controls;
import heirloom.model.storage.Settings;
import java.util.Comparator;
import javafx.beans.value.ChangeListener;
import javafx.geometry.Insets;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.layout.Region;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/** Where windows open: wholly on a screen, the main one where it last was, and a dialog over its owner. */
public final class Placement {
    private static final double MIN_WIDTH = 860;
    private static final double MIN_HEIGHT = 480;
    private static final int RESTING_MILLIS = 50;
    private static final int SETTLING_MILLIS = 1000;

    /** Room for a frame whose size is not known yet. */
    private static final Insets USUAL_FRAME = new Insets(40, 4, 4, 4);

    /** The origin, give or take a frame. */
    private static final Rectangle2D CORNER = new Rectangle2D(-60, -60, 70, 70);

    private Placement() {}

    /** Returns the main window's last bounds, moved onto a screen; or, the first time, bounds in a screen's middle. */
    public static Rectangle2D ofMainWindow(Settings settings) {
        double width = Math.max(MIN_WIDTH, settings.number("width", 1280));
        double height = Math.max(MIN_HEIGHT, settings.number("height", 800));
        double x = settings.number("x", Double.NaN);
        double y = settings.number("y", Double.NaN);
        Rectangle2D last =
                Double.isNaN(x + y) ? Screen.getPrimary().getVisualBounds() : new Rectangle2D(x, y, width, height);
        return centred(width, height, last, screenOf(last));
    }

    public static void placeMainWindow(Stage stage, Settings settings) {
        openAt(stage, ofMainWindow(settings), MIN_WIDTH, MIN_HEIGHT);
        stage.setMaximized(settings.flag("maximized", false));
    }

    public static void remember(Stage stage, Settings settings) {
        settings.put("maximized", stage.isMaximized());
        if (!stage.isMaximized() && !stage.isIconified()) {
            settings.put("x", stage.getX());
            settings.put("y", stage.getY());
            settings.put("width", stage.getWidth());
            settings.put("height", stage.getHeight());
        }
    }

    /** Gives a dialog that is about to be shown the size that its content prefers, as far as the screen allows. */
    static void placeDialog(Stage dialog, Region content, Stage owner) {
        Rectangle2D over = boundsOf(owner);
        Rectangle2D screen = screenOf(over);
        Insets frame = frameOf(owner);
        double sides = frame.getLeft() + frame.getRight();
        double ends = frame.getTop() + frame.getBottom();
        // JavaFX also sizes a dialog to its content, within these limits. The theme's own limit is 600 pixels.
        content.setMaxSize(screen.getWidth() - sides, screen.getHeight() - ends);
        double width = Math.min(content.prefWidth(-1), content.getMaxWidth());
        double height = content.prefHeight(width) + ends;
        openAt(dialog, centred(Math.ceil(width + sides), Math.ceil(height), over, screen), 0, 0);
    }

    /** Makes an open dialog taller if its content has grown, and keeps it on the screen. */
    static void growToFit(Stage dialog, Region content) {
        double more = Math.ceil(content.prefHeight(content.getWidth()) - content.getHeight());
        if (more > 0) {
            Rectangle2D now = boundsOf(dialog);
            Rectangle2D grown = new Rectangle2D(now.getMinX(), now.getMinY(), now.getWidth(), now.getHeight() + more);
            setBounds(dialog, centred(grown.getWidth(), grown.getHeight(), grown, screenOf(now)));
        }
    }

    /** Centres a window of this size over an area; then shrinks and moves it until the screen holds it. */
    static Rectangle2D centred(double width, double height, Rectangle2D over, Rectangle2D screen) {
        double wide = Math.min(width, screen.getWidth());
        double high = Math.min(height, screen.getHeight());
        double x = Math.rint(over.getMinX() + (over.getWidth() - wide) / 2);
        double y = Math.rint(over.getMinY() + (over.getHeight() - high) / 2);
        return new Rectangle2D(
                Math.max(screen.getMinX(), Math.min(x, screen.getMaxX() - wide)),
                Math.max(screen.getMinY(), Math.min(y, screen.getMaxY() - high)),
                wide,
                high);
    }

    /** Some X11 window managers open a window at its minimum size, whatever it asks for; so that is raised at first. */
    private static void openAt(Stage stage, Rectangle2D bounds, double minWidth, double minHeight) {
        setBounds(stage, bounds);
        stage.setMinWidth(bounds.getWidth());
        stage.setMinHeight(bounds.getHeight());
        Runnable relax = Controls.debounced(SETTLING_MILLIS, () -> {
            stage.setMinWidth(minWidth);
            stage.setMinHeight(minHeight);
        });
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> relax.run());
        keepOutOfCorner(stage, bounds);
    }

    /**
     * Under GTK, a window that learns of its frame at the wrong moment takes the screen's origin for its place, and
     * moves there. So until it has had the focus for a while, a window that lands there is sent back.
     */
    private static void keepOutOfCorner(Stage stage, Rectangle2D bounds) {
        Runnable sendBack = Controls.debounced(RESTING_MILLIS, () -> {
            if (stage.isShowing() && !stage.isMaximized() && CORNER.contains(stage.getX(), stage.getY())) {
                stage.setX(bounds.getMinX());
                stage.setY(bounds.getMinY());
            }
        });
        ChangeListener<Number> moved = (observable, old, place) -> sendBack.run();
        Runnable stop = Controls.debounced(SETTLING_MILLIS, () -> {
            stage.xProperty().removeListener(moved);
            stage.yProperty().removeListener(moved);
        });
        stage.xProperty().addListener(moved);
        stage.yProperty().addListener(moved);
        stage.focusedProperty().addListener((observable, old, focused) -> stop.run());
    }

    private static void setBounds(Stage stage, Rectangle2D bounds) {
        stage.setX(bounds.getMinX());
        stage.setY(bounds.getMinY());
        stage.setWidth(bounds.getWidth());
        stage.setHeight(bounds.getHeight());
    }

    private static Rectangle2D boundsOf(Stage stage) {
        return new Rectangle2D(stage.getX(), stage.getY(), stage.getWidth(), stage.getHeight());
    }

    /** A maximised window may have lost its borders, and one that has just opened may not know of its frame yet. */
    private static Insets frameOf(Stage stage) {
        Scene scene = stage.getScene();
        return scene.getY() > 0 && !stage.isMaximized()
                ? new Insets(
                        scene.getY(),
                        scene.getX(),
                        Math.max(0, stage.getHeight() - scene.getHeight() - scene.getY()),
                        scene.getX())
                : USUAL_FRAME;
    }

    /** Returns the usable part of the screen that holds most of an area, or else of the primary one. */
    private static Rectangle2D screenOf(Rectangle2D area) {
        return Screen.getScreensForRectangle(area).stream()
                .map(Screen::getVisualBounds)
                .max(Comparator.comparingDouble(screen -> (Math.min(screen.getMaxX(), area.getMaxX())
                                - Math.max(screen.getMinX(), area.getMinX()))
                        * (Math.min(screen.getMaxY(), area.getMaxY()) - Math.max(screen.getMinY(), area.getMinY()))))
                .orElseGet(Screen.getPrimary()::getVisualBounds);
    }
}
