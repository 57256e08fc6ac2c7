package gavel.internal.stress;

import java.util.List;

/** A supply of inputs, in lanes. Unless its lane climbs, each depends only on the seed, its lane and its index. */
interface Inputs extends AutoCloseable {
    Inputs NONE = new Inputs() {
        @Override
        public List<Lane> lanes() {
            return List.of();
        }

        @Override
        public List<byte[]> draw(int lane, long first, int count) {
            return List.of();
        }
    };

    List<Lane> lanes();

    /** Consecutive inputs of one lane. An empty one is a draw that came to nothing. */
    List<byte[]> draw(int lane, long first, int count);

    /** The time that a lane deserves at this input, beside an ordinary lane's. */
    default double share(int lane, long index) {
        return 1;
    }

    /** Is told of each input that was drawn what it cost the submission. */
    default void heard(int lane, long index, Cost cost) {}

    @Override
    default void close() {}
}
