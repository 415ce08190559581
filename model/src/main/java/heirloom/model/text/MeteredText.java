package heirloom.model.text;

/** Text that reports how much of it is read, so that a pattern which backtracks without end can be stopped. */
public final class MeteredText implements CharSequence {
    private final String text;
    private final int interval;
    private final Runnable meter;
    private int reads;

    /** Runs {@code meter}, which may throw, after every {@code interval} characters. */
    public MeteredText(String text, int interval, Runnable meter) {
        this.text = text;
        this.interval = interval;
        this.meter = meter;
    }

    @Override
    public char charAt(int index) {
        if (++reads == interval) {
            reads = 0;
            meter.run();
        }
        return text.charAt(index);
    }

    @Override
    public int length() {
        return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return text.subSequence(start, end);
    }

    @Override
    public String toString() {
        return text;
    }
}
