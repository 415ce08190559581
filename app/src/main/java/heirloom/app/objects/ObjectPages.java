package heirloom.app.objects;

import heirloom.app.command.CommandRegistry;
import heirloom.app.sdoc.SdocPane;
import heirloom.app.session.Navigator;
import heirloom.app.session.SessionModel;
import heirloom.app.settings.Preferences;
import heirloom.app.tabs.Page;
import heirloom.app.tabs.Pages;
import heirloom.model.engine.DefinitionInfo;
import heirloom.model.kind.objects.ObjectInfo;
import heirloom.model.outline.Address;
import heirloom.model.sdoc.DerivedText;
import java.util.Optional;
import java.util.function.Supplier;

/** Gives the tabs the pages of objects. */
public record ObjectPages(SessionModel session, Navigator navigator, Preferences preferences) implements Page.Factory {
    public void register(CommandRegistry commands, Pages pages) {
        pages.addFactory(this);
        commands.add("attribute.override", "Override Inherited", "Shortcut+E")
                .on(
                        () -> pages.active(AttributePage.class).filter(AttributePage::awaitsOverride),
                        AttributePage::override);
        Supplier<Optional<SdocPane>> sdoc =
                () -> pages.active(AttributePage.class).flatMap(AttributePage::sdoc);
        commands.add("attribute.derived", "Open Derived Text", "").on(sdoc, SdocPane::openDerived);
        commands.add("go.heading", "SDoc Heading\u2026", "Alt+T").on(sdoc, SdocPane::showOutline);
    }

    @Override
    public Optional<Page> create(DefinitionInfo info, Address address) {
        if (!(info instanceof ObjectInfo object)) {
            return Optional.empty();
        } else if (address.isWhole()) {
            return Optional.of(new ObjectPage(session, address, navigator));
        }
        return Optional.of(
                DerivedText.isDerived(object.definition(), address.name())
                        ? new DerivedPage(session, address, navigator, preferences.wrapLines)
                        : new AttributePage(session, address, navigator, preferences));
    }
}
