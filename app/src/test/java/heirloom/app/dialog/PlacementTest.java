package heirloom.app.dialog;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.geometry.Rectangle2D;
import org.junit.jupiter.api.Test;

class PlacementTest {
    /** A second screen, with a panel along its top. */
    private static final Rectangle2D SCREEN = new Rectangle2D(1920, 30, 1366, 738);

    @Test
    void aDialogIsCentredOverItsOwner() {
        assertThat(Placement.centred(400, 200, new Rectangle2D(2000, 100, 1000, 600), SCREEN))
                .isEqualTo(new Rectangle2D(2300, 300, 400, 200));
    }

    @Test
    void itIsMovedOntoTheScreen() {
        assertThat(Placement.centred(1000, 700, new Rectangle2D(1920, 30, 860, 480), SCREEN))
                .isEqualTo(new Rectangle2D(1920, 30, 1000, 700));
        assertThat(Placement.centred(400, 200, new Rectangle2D(3200, 700, 860, 480), SCREEN))
                .isEqualTo(new Rectangle2D(2886, 568, 400, 200));
    }

    @Test
    void itIsShrunkToTheScreen() {
        assertThat(Placement.centred(2000, 900, SCREEN, SCREEN)).isEqualTo(SCREEN);
    }
}
