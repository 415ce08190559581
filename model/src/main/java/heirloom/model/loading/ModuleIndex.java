package heirloom.model.loading;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What reading all of a folder found: the packages in each file, and the files that came from the library.
 *
 * @param given one for each file in the folder, in order, whether or not it is Perl
 * @param fetched one for each file that came from the library, in order
 * @param probes the stamps of the files and folders that decided what the library gave
 */
record ModuleIndex(List<Entry> given, List<Entry> fetched, Map<String, Long> probes) {
    /** Part of the key in the cache. */
    static final int VERSION = 1;

    /**
     * One file.
     *
     * @param outline a hash of all that the file asks of the library
     * @param packages none if it is not Perl, or could not be read
     */
    record Entry(String path, long stamp, long outline, List<String> packages) {}

    static ModuleIndex decode(ByteBuffer in) {
        List<Entry> given = entries(in);
        List<Entry> fetched = entries(in);
        return new ModuleIndex(given, fetched, probes(in));
    }

    static Map<String, Long> probes(ByteBuffer in) {
        Map<String, Long> probes = new LinkedHashMap<>();
        for (int left = in.getInt(); left > 0; left--) {
            probes.put(text(in), in.getLong());
        }
        return probes;
    }

    byte[] encode() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(bytes))) {
            for (List<Entry> entries : List.of(given, fetched)) {
                out.writeInt(entries.size());
                for (Entry entry : entries) {
                    write(out, entry.path());
                    out.writeLong(entry.stamp());
                    out.writeLong(entry.outline());
                    out.writeInt(entry.packages().size());
                    for (String name : entry.packages()) {
                        write(out, name);
                    }
                }
            }
            out.write(encode(probes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static byte[] encode(Map<String, Long> probes) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeInt(probes.size());
            for (Map.Entry<String, Long> probe : probes.entrySet()) {
                write(out, probe.getKey());
                out.writeLong(probe.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static List<Entry> entries(ByteBuffer in) {
        List<Entry> entries = new ArrayList<>();
        for (int left = in.getInt(); left > 0; left--) {
            Entry entry = new Entry(text(in), in.getLong(), in.getLong(), new ArrayList<>(1));
            for (int names = in.getInt(); names > 0; names--) {
                entry.packages().add(text(in));
            }
            entries.add(entry);
        }
        return entries;
    }

    private static String text(ByteBuffer in) {
        byte[] bytes = new byte[in.getInt()];
        in.get(bytes);
        return new String(bytes, UTF_8);
    }

    private static void write(DataOutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }
}
