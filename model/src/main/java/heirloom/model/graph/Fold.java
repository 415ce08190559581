package heirloom.model.graph;

/** A node that stands for definitions which are folded away. Only a drawn graph has one; no kind knows it. */
public sealed interface Fold extends DefinitionId {
    /** The children of one parent. */
    record Children(DefinitionId parent) implements Fold {
        @Override
        public String text() {
            return "fold:" + parent.text();
        }
    }

    /** What hangs from no node that is shown. */
    enum Rest implements Fold {
        FAMILIES,
        UNRELATED;

        @Override
        public String text() {
            return "fold:" + name();
        }
    }
}
