package heirloom.app.window;

import heirloom.app.session.SessionModel;
import heirloom.model.Definition;
import heirloom.model.document.OpenFile;
import heirloom.model.graph.DefinitionId;
import heirloom.model.objects.PerlObject;
import heirloom.model.outline.Address;

/** An open object or class, as the newest snapshot has it. Ask on the window's thread. */
public record OpenDefinition(SessionModel session, DefinitionId id) {
    public Definition definition() {
        return session.snapshot().find(id).orElseThrow().definition();
    }

    public PerlObject current() {
        return (PerlObject) definition();
    }

    public OpenFile<?> file() {
        return session.snapshot().fileOf(id).orElseThrow();
    }

    public boolean isUnsaved() {
        return session.isUnsaved(file());
    }

    public Address member(String name) {
        return new Address(id, name);
    }
}
