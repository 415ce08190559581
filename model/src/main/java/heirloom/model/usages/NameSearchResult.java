package heirloom.model.usages;

import heirloom.model.Problem;
import java.util.List;

/** What a search for one method or class has found. */
public interface NameSearchResult {
    List<Mention> mentions();

    /** Returns what may break if it gets this name, besides the doubts of its mentions. */
    List<Problem> hazards(String newName);
}
