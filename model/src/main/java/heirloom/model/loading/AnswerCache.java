package heirloom.model.loading;

import heirloom.model.storage.Cache;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;

/** The last few answers about large folders. One is given again only while nothing that it rested on has changed. */
public record AnswerCache(ModuleSources sources, Cache cache) {
    private static final int VERSION = 1;
    private static final long MIXER = 0x100000001b3L;

    public Optional<ByteBuffer> recall(List<String> question) {
        return keyOf(question)
                .flatMap(cache::get)
                .filter(stored ->
                        ChangeStamp.same(stored.getLong(), fingerprint()) && sources.adopt(ModuleIndex.probes(stored)));
    }

    /** Keeps an answer that has just been worked out from the sources. */
    public void keep(List<String> question, byte[] answer) {
        Optional<String> key = sources.isWorthKeeping() ? keyOf(question) : Optional.empty();
        if (key.isPresent() && fingerprint() != ChangeStamp.UNKNOWN) {
            byte[] probes = ModuleIndex.encode(sources.probes());
            cache.put(
                    key.get(),
                    ByteBuffer.allocate(Long.BYTES + probes.length + answer.length)
                            .putLong(fingerprint())
                            .put(probes)
                            .put(answer)
                            .array());
        }
    }

    private Optional<String> keyOf(List<String> question) {
        return sources.key().map(name -> name + String.join("\0", question) + "\0" + VERSION + "\0");
    }

    /** Returns a stamp for all the files and their names. */
    private long fingerprint() {
        long sum = 1;
        for (int i = 0; i < sources.files().size(); i++) {
            long stamp = sources.stamps().get(i);
            if (stamp == ChangeStamp.UNKNOWN) {
                return stamp;
            }
            sum = (sum * MIXER + stamp) * MIXER + sources.files().get(i).path().hashCode();
        }
        return sum;
    }
}
