package heirloom.app.classes;

import heirloom.app.command.CommandRegistry;
import heirloom.app.review.Reviewer;
import heirloom.app.session.Navigator;
import heirloom.app.session.SessionModel;
import heirloom.app.tabs.Page;
import heirloom.app.tabs.Pages;
import heirloom.model.engine.DefinitionInfo;
import heirloom.model.kind.classes.ClassInfo;
import heirloom.model.outline.Address;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;

/** Gives the tabs the pages of classes. */
public record ClassPages(
        SessionModel session, Navigator navigator, Reviewer reviewer, PodLinkActions links, BooleanProperty wrapLines)
        implements Page.Factory {
    public void register(CommandRegistry commands, Pages pages) {
        pages.addFactory(this);

        commands.add("go.link", "Link in the Documentation\u2026", "Alt+Enter")
                .on(() -> pages.active(ClassPage.class).filter(ClassPage::showsDocumentation), ClassPage::chooseLink);
    }

    @Override
    public Optional<Page> create(DefinitionInfo info, Address address) {
        return info instanceof ClassInfo one
                ? Optional.of(
                        address.isWhole()
                                ? new ClassPage(session, one, navigator, reviewer, links)
                                : new SourcePage(session, address, navigator, wrapLines))
                : Optional.empty();
    }
}
