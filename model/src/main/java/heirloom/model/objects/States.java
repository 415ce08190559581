package heirloom.model.objects;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.text.Names;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/** Reads the copies of its attributes that an object keeps in its {@code state::} namespace. */
public final class States {
    public static final String PREFIX = "state::";

    private States() {}

    /** Returns the attributes in one copy; none if it is not made of statements. */
    public static Map<String, Bytes> read(Bytes copy) {
        String source = copy.latin1() + "\n";
        StatementParser parser = new StatementParser(Path.of(PREFIX), source);
        Map<String, Bytes> values = new TreeMap<>(Names.ORDER);
        try {
            int at = 0;
            while (at < source.length()) {
                Statement statement = parser.parse(at);
                if (statement != null) {
                    values.put(statement.name(), statement.value());
                }
                at = statement != null ? statement.whole().end() : source.indexOf('\n', at) + 1;
            }
        } catch (RefusedException e) {
            return Map.of();
        }
        return values;
    }
}
