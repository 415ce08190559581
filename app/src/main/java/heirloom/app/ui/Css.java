package heirloom.app.ui;

import javafx.scene.Node;

/** The style classes of {@code assets/styles/heirloom.css} that several panes use. */
public final class Css {
    public static final String QUIET = "quiet";
    public static final String CODE = "code";
    public static final String HEADING = "heading";
    public static final String TITLE = "page-title";
    public static final String PAGE = "page";
    public static final String BAR = "bar-row";
    public static final String ERROR = "is-error";
    public static final String WARNING = "is-warning";
    public static final String ACCENT = "is-accent";

    private Css() {}

    public static <T extends Node> T styled(T node, String... classes) {
        node.getStyleClass().addAll(classes);
        return node;
    }

    public static void toggle(Node node, String styleClass, boolean on) {
        if (!on) {
            node.getStyleClass().remove(styleClass);
        } else if (!node.getStyleClass().contains(styleClass)) {
            node.getStyleClass().add(styleClass);
        }
    }
}
