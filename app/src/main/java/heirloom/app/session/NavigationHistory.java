package heirloom.app.session;

import heirloom.app.command.CommandRegistry;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The places that the user has been, for Back and Forward. */
public final class NavigationHistory {
    private static final int MOST_PLACES = 200;

    private final List<Place> places = new ArrayList<>();
    private int current = -1;
    private boolean travelling;

    /** Somewhere to come back to. */
    public interface Place {
        /** Says whether it can still be shown. */
        boolean exists();

        void show();

        /** Says whether going from one to the other would be no step. */
        boolean isSameAs(Place other);
    }

    public void register(CommandRegistry commands) {
        commands.add("go.back", "Back", "Alt+Left").on(() -> next(-1), this::travel);
        commands.add("go.forward", "Forward", "Alt+Right").on(() -> next(1), this::travel);
    }

    /** Notes an arrival, which ends the way forward. */
    public void visit(Place place) {
        if (current >= 0 && (travelling || place.isSameAs(places.get(current)))) {
            update(place);
            return;
        }
        places.subList(current + 1, places.size()).clear();
        places.add(place);
        places.subList(0, Math.max(0, places.size() - MOST_PLACES)).clear();
        current = places.size() - 1;
    }

    /** Notes a small move within the present place, such as the caret's. */
    public void update(Place place) {
        if (current >= 0
                && !travelling
                && place.getClass().equals(places.get(current).getClass())) {
            places.set(current, place);
        }
    }

    /** Keeps only the present place. */
    public void forgetOthers() {
        places.subList(current + 1, places.size()).clear();
        places.subList(0, Math.max(0, current)).clear();
        current = places.size() - 1;
    }

    private Optional<Integer> next(int step) {
        return Stream.iterate(current + step, index -> index >= 0 && index < places.size(), index -> index + step)
                .filter(index ->
                        places.get(index).exists() && !places.get(index).isSameAs(places.get(current)))
                .findFirst();
    }

    private void travel(int index) {
        current = index;
        travelling = true;
        try {
            places.get(index).show();
        } finally {
            travelling = false;
        }
    }
}
