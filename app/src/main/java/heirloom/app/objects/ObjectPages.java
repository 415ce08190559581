package heirloom.app.objects;

import heirloom.app.command.CommandRegistry;
import heirloom.app.session.Navigator;
import heirloom.app.session.SessionModel;
import heirloom.app.tabs.Page;
import heirloom.app.tabs.Pages;
import heirloom.model.engine.DefinitionInfo;
import heirloom.model.kind.objects.ObjectInfo;
import heirloom.model.outline.Address;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;

/** Gives the tabs the pages of objects. */
public record ObjectPages(SessionModel session, Navigator navigator, BooleanProperty wrapLines)
        implements Page.Factory {
    public void register(CommandRegistry commands, Pages pages) {
        pages.addFactory(this);
        commands.add("attribute.override", "Override Inherited", "Shortcut+E")
                .on(
                        () -> pages.active(AttributePage.class).filter(AttributePage::awaitsOverride),
                        AttributePage::override);
    }

    @Override
    public Optional<Page> create(DefinitionInfo info, Address address) {
        return Optional.of(info)
                .filter(ObjectInfo.class::isInstance)
                .map(object -> address.isWhole()
                        ? new ObjectPage(session, address, navigator)
                        : new AttributePage(session, address, navigator, wrapLines));
    }
}
