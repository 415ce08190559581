package heirloom.model.objects;

import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.diagnostic.CheckedFile;
import heirloom.model.diagnostic.Diagnostic;
import heirloom.model.objects.checks.LostTerminatorCheck;
import heirloom.model.objects.checks.ObjectChecks;
import heirloom.model.objects.checks.ObjectView;
import heirloom.model.objects.checks.UndefinedNamespaceCheck;
import heirloom.model.support.Lazy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A {@link PerlObject} as the checks see it. */
final class CheckedObject implements ObjectView {
    private final PerlObject object;
    private final ObjectFile file;
    private final Lazy<CheckedFile> checked;
    private final List<Attribute> attributes = new ArrayList<>();

    private CheckedObject(PerlObject object) {
        this.object = object;
        this.file = object.syntax();
        checked = new Lazy<>(() -> new CheckedFile(file.path(), file.lines(), Optional.empty()));
        for (Statement statement : file.statements()) {
            attributes.add(new Attribute(
                    statement.name(),
                    statement.whole().start(),
                    isReplaced(statement),
                    statement.delimiter(),
                    statement.swallowed()));
        }
    }

    static List<Diagnostic> diagnostics(PerlObject object) {
        return ObjectChecks.run(new CheckedObject(object));
    }

    static Optional<Problem> lostTerminator(PerlObject object) {
        return LostTerminatorCheck.find(new CheckedObject(object));
    }

    /** Returns a statement that Perl would stop at for lack of its namespace, and would not have in the old version. */
    static Optional<Problem> newlyUndefined(PerlObject changed, PerlObject old) {
        return UndefinedNamespaceCheck.newError(new CheckedObject(changed), new CheckedObject(old));
    }

    @Override
    public CheckedFile file() {
        return checked.get();
    }

    @Override
    public List<Attribute> attributes() {
        return Collections.unmodifiableList(attributes);
    }

    @Override
    public int mainCall() {
        return file.layout().mainCall();
    }

    @Override
    public List<Integer> foreignCode() {
        return file.layout().foreign();
    }

    @Override
    public List<Conflict> conflicts() {
        return ConflictMarkers.whole(file.source()).stream()
                .map(offset -> new Conflict(offset, memberAt(offset)))
                .toList();
    }

    @Override
    public List<ParentLine> parentLines() {
        List<ParentLine> lines = new ArrayList<>();
        for (LoadedParent parent : object.loadedParents()) {
            int offset = file.layout().indirectLines().get(lines.size()).offset();
            lines.add(new ParentLine(
                    parent.reference(),
                    offset,
                    parent.object().isPresent(),
                    parent.remark(),
                    parent.object().flatMap(PerlObject::missingAncestor)));
        }
        return lines;
    }

    @Override
    public boolean isComplete() {
        return object.missingAncestor().isEmpty();
    }

    @Override
    public Optional<Integer> namespaceDefinedAt(String namespace) {
        return object.namespaces().definedAt(namespace);
    }

    @Override
    public boolean mayComputeNamespace(String namespace) {
        return object.attributes().entrySet().stream()
                .filter(attribute -> Namespaces.runsAtLoad(attribute.getKey()))
                .map(attribute -> attribute.getValue().latin1())
                .anyMatch(code -> code.contains(namespace)
                        && FormCall.in(code).stream()
                                .anyMatch(call -> call.namespace().isEmpty()
                                        && call.functor().isEmpty()));
    }

    @Override
    public boolean headerHasState() {
        return object.header().has(Header.Field.STATE);
    }

    @Override
    public boolean headerHolds() {
        return object.scheme().isPresent()
                && object.scheme()
                        .map(scheme -> scheme.state(object))
                        .equals(object.header().value(Header.Field.STATE));
    }

    @Override
    public Optional<String> whyStateIsUnknown() {
        try {
            object.requireScheme();
            return Optional.empty();
        } catch (RefusedException e) {
            return Optional.of(e.problem().message());
        }
    }

    @Override
    public List<HeaderValue> headerValues() {
        List<HeaderValue> values = new ArrayList<>();
        Map<Header.Field, String> truth = object.scheme()
                .map(scheme -> Rewriter.headerValues(object, scheme, !object.isIndirect()))
                .orElse(Map.of());
        object.header().fields().forEach((field, span) -> {
            String actual = truth.get(field);
            if (actual != null) {
                values.add(new HeaderValue(field.key(), span.start(), span.of(file.source()), actual));
            }
        });
        return values;
    }

    private boolean isReplaced(Statement statement) {
        Statement last = file.statement(statement.name());
        return last == null || last.whole().start() != statement.whole().start();
    }

    private Optional<String> memberAt(int offset) {
        return offset >= file.layout().dataStart()
                ? Optional.of(PerlObject.FREE_DATA)
                : attributes.stream()
                        .filter(attribute -> attribute.offset() <= offset)
                        .reduce((first, second) -> second)
                        .map(Attribute::name);
    }
}
