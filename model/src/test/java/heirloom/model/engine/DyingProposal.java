package heirloom.model.engine;

import heirloom.model.Fixtures;
import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.kind.classes.ClassKind;
import heirloom.model.outline.Address;
import heirloom.model.proposal.Proposal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A process that saves a proposal over three files. After some of the writes it says so and waits; when its input ends,
 * it dies on the spot. Its arguments: the folder, {@code family}, {@code mixed} or a name to
 * change, and how many thirds of the work to do.
 */
final class DyingProposal {
    private DyingProposal() {}

    public static void main(String[] arguments) throws Exception {
        Desk desk = Desk.of(new Fixtures(Path.of(arguments[0]))).open();
        BatchOperation operation = arguments[1].equals("family")
                ? desk.updating("heir", "ward", "grand")
                : new Fixed(arguments[1].equals("mixed") ? ProposalTest.mixed(desk) : renaming(desk, arguments[1]));
        desk.session().runBatch(operation, fraction -> {
            if (Math.round(fraction * 3) == Integer.parseInt(arguments[2])) {
                System.out.println("written");
                try {
                    System.in.readAllBytes();
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                Runtime.getRuntime().halt(9);
            }
        });
    }

    private static Proposal renaming(Desk desk, String name) throws RefusedException {
        Refactorings classes = desk.now().kind(ClassKind.class).refactorings();
        Address subject = classes.resolve(desk.now(), name).orElseThrow();
        return desk.session()
                .propose(classes.rename(subject, subject.isWhole() ? "Kit::Tool" : "title", Optional.empty(), false));
    }

    private record Fixed(Proposal proposal) implements BatchOperation {
        @Override
        public Proposal propose(Snapshot snapshot) {
            return proposal;
        }

        @Override
        public BatchOperation leavingOut(Path key, Problem reason) {
            throw new AssertionError(reason.toString());
        }
    }
}
