package heirloom.app.graph;

/** Where the user has moved the view: a drawing's point is on the screen at {@code shift + scale * point}. */
public record Camera(double scale, double x, double y) {
    /** The smallest scale at which Heirloom shows names of its own accord. */
    static final double READABLE = 0.85;

    static final double MARGIN = 14;
}
