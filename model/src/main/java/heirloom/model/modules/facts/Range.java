package heirloom.model.modules.facts;

/** The bytes of a file from one offset up to another. */
public record Range(int start, int end) {
    public boolean contains(int offset) {
        return offset >= start && offset < end;
    }
}
