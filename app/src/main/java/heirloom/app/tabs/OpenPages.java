package heirloom.app.tabs;

import heirloom.model.outline.Destination;
import java.util.List;
import java.util.Optional;

/** The tabs, for those who need no controls. */
public interface OpenPages {
    /** Returns where each page is, from left to right. */
    List<Destination.Location> locations();

    /** Returns where the page in front is; nothing while that is the graph. */
    Optional<Destination.Location> front();

    void showGraph();
}
