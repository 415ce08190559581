package heirloom.app.cli;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** What a command prints on both streams, in order, and its exit status: kept so that it can be printed again. */
final class Transcript {
    private static final byte OUT = 1;
    private static final byte ERR = 2;
    private static final byte STATUS = 3;

    private final ByteArrayOutputStream record = new ByteArrayOutputStream();

    /** Returns a terminal that prints to another, and to this transcript. */
    Terminal recording(Terminal terminal) {
        return new Terminal(terminal.in(), tee(terminal.out(), OUT), tee(terminal.err(), ERR), terminal.interactive());
    }

    byte[] end(int status) {
        mark(STATUS, status);
        return record.toByteArray();
    }

    /** Prints a transcript, and returns its exit status. */
    static int replay(ByteBuffer transcript, Terminal terminal) {
        for (byte kind = transcript.get(); kind != STATUS; kind = transcript.get()) {
            byte[] bytes = new byte[transcript.getInt()];
            transcript.get(bytes);
            if (kind == ERR) {
                terminal.out().flush();
            }
            (kind == OUT ? terminal.out() : terminal.err()).writeBytes(bytes);
        }
        return transcript.getInt();
    }

    private void mark(byte kind, int number) {
        record.writeBytes(
                ByteBuffer.allocate(1 + Integer.BYTES).put(kind).putInt(number).array());
    }

    private PrintStream tee(PrintStream stream, byte kind) {
        OutputStream both = new OutputStream() {
            @Override
            public void write(int one) {
                write(new byte[] {(byte) one}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int from, int length) {
                mark(kind, length);
                record.write(bytes, from, length);
                stream.write(bytes, from, length);
            }

            @Override
            public void flush() {
                stream.flush();
            }
        };
        return new PrintStream(both, false, StandardCharsets.UTF_8);
    }
}
