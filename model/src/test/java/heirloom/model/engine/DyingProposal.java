package heirloom.model.engine;

import heirloom.model.Fixtures;
import heirloom.model.Problem;
import heirloom.model.proposal.Proposal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/**
 * A process that saves a proposal over three files. After some of the writes it says so and waits; when its input ends,
 * it dies on the spot. Its arguments: the folder, {@code family} or {@code mixed}, and the number of writes.
 */
final class DyingProposal {
    private DyingProposal() {}

    public static void main(String[] arguments) throws Exception {
        Desk desk = Desk.of(new Fixtures(Path.of(arguments[0]))).open();
        BatchOperation operation = arguments[1].equals("family")
                ? desk.updating("heir", "ward", "grand")
                : new Fixed(ProposalTest.mixed(desk));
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
