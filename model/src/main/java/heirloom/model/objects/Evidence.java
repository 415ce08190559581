package heirloom.model.objects;

/**
 * Why a file was taken for a parent.
 *
 * @param identified whether it has the identity that the child recorded; otherwise only its name speaks for it
 */
public record Evidence(Place place, boolean identified) {
    /** Where the file was found. */
    public enum Place {
        AS_WRITTEN("at the recorded path"),
        BESIDE("beside this file"),
        SEARCH_PATH("on PATH"),
        OTHER_NAME("where another of its names leads"),
        OTHER_PARENT("by way of another parent's folder"),
        LIBRARY("in a library folder"),
        OPEN("among the open objects and their parents");

        private final String words;

        Place(String words) {
            this.words = words;
        }
    }

    /** Returns, for example, "found on PATH, with the recorded identity". */
    public String words() {
        return "found " + place.words
                + (identified ? ", with the recorded identity" : ", by name only: no identity confirms it");
    }
}
