package heirloom.app.state;

import heirloom.model.Member;
import heirloom.model.classes.ClassGraph;
import heirloom.model.classes.Method;
import heirloom.model.classes.PerlClass;
import java.util.Optional;

/** One package of an open module. */
public final class OpenClass implements Subject {
    private final OpenModule file;
    private PerlClass current;

    OpenClass(OpenModule file, PerlClass current) {
        this.file = file;
        this.current = current;
    }

    @Override
    public String id() {
        return ClassGraph.idOf(current.name());
    }

    /** A package that is in several files is told apart by them. */
    @Override
    public String label() {
        return current.isPrimary() && !current.name().equals("main")
                ? current.name()
                : current.name() + " (" + file.label() + ")";
    }

    @Override
    public PerlClass current() {
        return current;
    }

    @Override
    public OpenModule file() {
        return file;
    }

    @Override
    public String mark(Member member) {
        if (member.status() == Member.Status.INHERITED) {
            return member.origin().orElse("");
        }
        Optional<Method> method = new Address(this, member.name()).method().map(current.ownMethods()::get);
        if (method.isEmpty()) {
            return "";
        } else if (!method.get().home().name().equals(current.name())) {
            return "role " + method.get().home().name();
        }
        return method.get().sub().isGenerated()
                ? "generated"
                : member.status() == Member.Status.DIVERGENT ? "overrides" : "own";
    }

    OpenClass become(PerlClass next) {
        current = next;
        return this;
    }
}
