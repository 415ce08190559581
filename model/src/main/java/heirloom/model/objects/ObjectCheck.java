package heirloom.model.objects;

import static heirloom.model.Problem.Severity.ERROR;
import static heirloom.model.Problem.Severity.WARNING;

import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.objects.Header.Field;
import heirloom.model.text.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds what is wrong with an object that could be read. */
final class ObjectCheck {
    private final PerlObject object;
    private final ObjectFile file;
    private final List<Problem> problems = new ArrayList<>();

    ObjectCheck(PerlObject object) {
        this.object = object;
        this.file = object.syntax();
    }

    List<Problem> problems() {
        lostTerminator().ifPresent(problems::add);
        checkStatements();
        checkConflicts();
        checkParents();
        if (object.missingAncestor().isEmpty()) {
            problems.addAll(undefinedNamespaces().values());
            checkHeader();
        }
        problems.sort(Comparator.comparingInt(Problem::line));
        return List.copyOf(problems);
    }

    /** Returns why no change could be saved. */
    Optional<Problem> obstacle() {
        return lostTerminator()
                .or(() -> object.missingAncestor()
                        .map(missing -> Problem.error(file.path(), 0, "it cannot be changed while " + missing)));
    }

    /** Returns a statement that Perl would stop at for lack of its namespace, and would not have in the old version. */
    Optional<Problem> newlyUndefined(PerlObject old) {
        Map<String, Problem> undefined = undefinedNamespaces();
        if (!undefined.isEmpty()) {
            undefined
                    .keySet()
                    .removeAll(new ObjectCheck(old).undefinedNamespaces().keySet());
        }
        return undefined.values().stream()
                .filter(problem -> problem.severity() == ERROR)
                .findFirst();
    }

    /** Returns, by namespace, the first statement that uses it before anything defines it. */
    private Map<String, Problem> undefinedNamespaces() {
        Map<String, Problem> found = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < file.statements().size(); i++) {
            Statement statement = file.statements().get(i);
            String namespace = Names.namespace(statement.name());
            if (!seen.add(namespace)) {
                continue;
            }
            Optional<Integer> definition = object.namespaces().definedAt(namespace);
            if (definition.isEmpty() || definition.get() >= i) {
                boolean certain = definition.isPresent() || !mayBeComputed(namespace);
                String cause = definition.isPresent() ? "is defined only further down" : "is not defined";
                String message = "namespace " + namespace + " of " + statement.name() + " " + cause
                        + (certain ? ", so Perl stops here" : " in any way that can be read without running the file");
                found.put(namespace, at(certain ? ERROR : WARNING, statement, message));
            }
        }
        return found;
    }

    /** Whether some code defines namespaces by computed names, and might mean this one. */
    private boolean mayBeComputed(String namespace) {
        return object.attributes().entrySet().stream()
                .filter(attribute -> Namespaces.runsAtLoad(attribute.getKey()))
                .map(attribute -> attribute.getValue().latin1())
                .anyMatch(code -> code.contains(namespace)
                        && FormCall.in(code).stream()
                                .anyMatch(call -> call.namespace().isEmpty()
                                        && call.functor().isEmpty()));
    }

    /** A lost terminator makes Perl read two attributes as one. Only a header that still holds shows it was meant. */
    private Optional<Problem> lostTerminator() {
        for (Statement statement : file.statements()) {
            if (statement.swallowed() >= 0 && !headerHolds()) {
                int line = ObjectFile.lineAt(file.source(), statement.swallowed());
                String message = "the heredoc of " + statement.name() + " is not closed before the statement at line "
                        + line + "; put back its closing line `" + statement.delimiter() + "`";
                return Optional.of(at(ERROR, statement, message));
            }
        }
        return Optional.empty();
    }

    private boolean headerHolds() {
        return object.scheme().isPresent()
                && object.scheme()
                        .map(scheme -> scheme.state(object))
                        .equals(object.header().value(Field.STATE));
    }

    private void checkStatements() {
        int mainCall = file.layout().mainCall();
        for (Statement statement : file.statements()) {
            if (!statement.equals(file.statement(statement.name()))) {
                problems.add(at(WARNING, statement, statement.name() + " is defined again further down, which wins"));
            } else if (mainCall >= 0 && statement.whole().start() > mainCall) {
                problems.add(
                        at(WARNING, statement, statement.name() + " comes after the main call, too late to be used"));
            }
        }
        for (int offset : file.layout().foreign()) {
            problems.add(file.problem(
                    WARNING,
                    offset,
                    null,
                    "this code is not understood; Heirloom keeps it, but the object's own next save will drop it"));
        }
    }

    /** Perl loads markers inside a value. They may be meant, unless the header shows that no save put them there. */
    private void checkConflicts() {
        for (int offset : ConflictMarkers.whole(file.source())) {
            String member = offset >= file.layout().dataStart()
                    ? PerlObject.FREE_DATA
                    : file.statements().stream()
                            .filter(statement -> statement.whole().start() <= offset)
                            .reduce((first, second) -> second)
                            .map(Statement::name)
                            .orElse(null);
            boolean unsaved = !object.isIndirect()
                    && object.header().has(Field.STATE)
                    && object.scheme().isPresent()
                    && !headerHolds();
            String message = (member == null ? "the head" : member) + " holds git conflict markers";
            problems.add(file.problem(unsaved ? ERROR : WARNING, offset, member, message));
        }
    }

    private void checkParents() {
        for (int i = 0; i < object.loadedParents().size(); i++) {
            LoadedParent parent = object.loadedParents().get(i);
            int offset = file.layout().indirectLines().get(i).offset();
            String subject = "parent " + parent.reference();
            Optional<String> fault = parent.object().isEmpty()
                    ? Optional.of(subject + " is missing: " + parent.remark())
                    : parent.object()
                            .get()
                            .missingAncestor()
                            .map(missing -> subject + " cannot load, as its " + missing);
            if (fault.isPresent()) {
                problems.add(file.problem(ERROR, offset, null, fault.get()));
            } else if (!parent.remark().isEmpty()) {
                problems.add(file.problem(WARNING, offset, null, subject + " " + parent.remark()));
            }
        }
    }

    private void checkHeader() {
        Header header = object.header();
        if (!header.has(Field.STATE)) {
            return;
        }
        try {
            Map<Field, String> truth = Rewriter.headerValues(object, !object.isIndirect());
            header.fields().forEach((field, span) -> {
                // The state of an indirect file changes with its parents, which is no fault of the file's. Its istate
                // holds only their names, but those may be others where a parent was found in another place.
                boolean fixed = object.loadedParents().stream()
                        .allMatch(parent -> parent.remark().isEmpty());
                String actual = truth.get(field);
                if (fixed && actual != null && !actual.equals(span.of(file.source()))) {
                    String message = "the header's " + field.key() + " is stale: the attributes give " + actual
                            + "; the next saved change corrects it";
                    problems.add(file.problem(WARNING, span.start(), null, message));
                }
            });
        } catch (RefusedException e) {
            problems.add(file.problem(WARNING, 0, null, e.problem().message()));
        }
    }

    private Problem at(Problem.Severity severity, Statement statement, String message) {
        return file.problem(severity, statement.whole().start(), statement.name(), message);
    }
}
