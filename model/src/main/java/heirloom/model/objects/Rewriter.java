package heirloom.model.objects;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.objects.Header.Field;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns new values into new bytes, touching only their statements, and proves it by reading the result back. */
final class Rewriter {
    private Rewriter() {}

    /** Returns the object with these attributes written and those removed. Its header is left as it was. */
    static PerlObject splice(PerlObject object, Map<String, Bytes> written, Set<String> removed)
            throws RefusedException {
        if (written.isEmpty() && removed.isEmpty()) {
            return object;
        }
        ObjectFile file = object.syntax();
        List<Statement> statements = file.statements();
        StatementWriter writer = new StatementWriter(object);
        Placement placement = new Placement(object);
        Splices splices = new Splices();
        for (Statement statement : statements) {
            if (removed.contains(statement.name())) {
                splices.replace(writer.extent(statement), "");
            }
        }
        for (String name : written.keySet().stream().sorted(placement.order()).toList()) {
            Statement old = file.statement(name);
            Bytes value = written.getOrDefault(name, Bytes.EMPTY);
            if (old != null) {
                writer.rewrite(old, value, splices);
            } else {
                int index = placement.indexFor(name);
                int offset = index == 0
                        ? statements.get(0).whole().start()
                        : writer.extent(statements.get(index - 1)).end();
                splices.insert(offset, writer.write(name, value, offset));
            }
        }
        Map<String, Bytes> expected = new HashMap<>(file.stored());
        expected.keySet().removeAll(removed);
        expected.putAll(written);
        return readBack(object, splices.applyTo(file.source()), expected, file.freeData());
    }

    /** Returns the object with all its statements replaced by these, in this order. */
    static PerlObject rewriteAll(PerlObject object, Map<String, Bytes> values, List<String> order)
            throws RefusedException {
        ObjectFile file = object.syntax();
        StatementWriter writer = new StatementWriter(object);
        Splices splices = new Splices();
        int start = file.statements().get(0).whole().start();
        order.forEach(name -> splices.insert(start, writer.write(name, values.getOrDefault(name, Bytes.EMPTY), start)));
        file.statements().forEach(statement -> splices.replace(writer.extent(statement), ""));
        return readBack(object, splices.applyTo(file.source()), values, file.freeData());
    }

    static PerlObject withFreeData(PerlObject object, Bytes data) throws RefusedException {
        ObjectFile file = object.syntax();
        String code = file.source().substring(0, file.layout().dataStart());
        String lineEnd = code.endsWith("\n") ? "" : file.lineEndAt(0);
        return readBack(object, code + lineEnd + data.latin1(), file.stored(), data);
    }

    /** Returns the object with a header that is true of it. */
    static PerlObject stamp(PerlObject object) throws RefusedException {
        Header header = object.header();
        if (!header.has(Field.STATE)) {
            return object;
        }
        ObjectFile file = object.syntax();
        return readBack(object, header.with(headerValues(object)), file.stored(), file.freeData());
    }

    static Map<Field, String> headerValues(PerlObject object) throws RefusedException {
        return headerValues(object, object.requireScheme(), true);
    }

    /** The state takes by far the longest to compute. */
    static Map<Field, String> headerValues(PerlObject object, StateScheme scheme, boolean withState) {
        Map<Field, String> values = new EnumMap<>(Field.class);
        if (withState) {
            values.put(Field.STATE, scheme.state(object));
        }
        if (object.header().has(Field.ISTATE)) {
            scheme.istate(object).ifPresent(istate -> values.put(Field.ISTATE, istate));
        }
        object.identity().filter(Rewriter::fitsHeader).ifPresent(identity -> values.put(Field.ID, identity));
        return values;
    }

    /** Whether an identity can stand in a comment line without becoming code. */
    static boolean fitsHeader(String identity) {
        return !identity.isEmpty() && identity.chars().allMatch(c -> c > ' ' && c < 0x7f && c != '<');
    }

    private static PerlObject readBack(PerlObject object, String source, Map<String, Bytes> expected, Bytes data)
            throws RefusedException {
        PerlObject result = object.withSource(source);
        if (!result.syntax().stored().equals(expected)
                || !result.syntax().freeData().equals(data)) {
            throw new RefusedException(object.file(), "the new file would not read back as it was meant");
        }
        return result;
    }
}
