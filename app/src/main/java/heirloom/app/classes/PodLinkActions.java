package heirloom.app.classes;

import heirloom.app.prompt.Choice;
import heirloom.app.prompt.Prompts;
import heirloom.app.session.Navigator;
import heirloom.app.session.SessionModel;
import heirloom.model.kind.classes.ClassInfo;
import heirloom.model.kind.classes.PodLinks;
import heirloom.model.outline.Address;
import heirloom.model.outline.Destination;
import heirloom.model.perl.Pod;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Follows the links in a class's documentation.
 *
 * @param browser opens a web address
 */
public record PodLinkActions(SessionModel session, Navigator navigator, Prompts prompts, Consumer<String> browser) {
    /** A file's author wrote the address, so the user sees it first, and only one for the web is ever opened. */
    public void follow(ClassInfo from, Pod.Link link) {
        if (link.page().matches("(?i)https?://\\S+")) {
            prompts.ask(
                    "Open this link in your browser?",
                    link.page(),
                    new Choice("Open", () -> browser.accept(link.page())));
        } else if (link.isUrl()) {
            navigator.go(new Destination.Nowhere("Heirloom opens only web links, and this one is " + link.page()));
        } else if (link.page().isEmpty()) {
            navigator.go(new Destination.Location(Address.of(from.id()), link.section()));
        } else {
            prompts.report(
                    link.page() + " was not opened",
                    session.call(present ->
                            PodLinks.follow(present, from.definition().module(), link)),
                    navigator::go);
        }
    }

    /** Offers the links by their words, for the keyboard. */
    void choose(ClassInfo from, Map<String, Pod.Link> links) {
        Map<String, Runnable> options = new LinkedHashMap<>();
        links.forEach((words, link) -> options.put(words, () -> follow(from, link)));
        prompts.pick("Follow a link", options);
    }
}
