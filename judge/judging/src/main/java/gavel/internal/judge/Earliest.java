package gavel.internal.judge;

import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * Rations costly work among a dataset's tests. Whatever the order in which they ask, the first few of those that do ask get it, and
 * few others. Safe to use from several threads.
 */
final class Earliest {
    private final int wanted;
    private final NavigableSet<Integer> served = new TreeSet<>();

    Earliest(int wanted) {
        this.wanted = wanted;
    }

    synchronized boolean admits(int test) {
        return served.headSet(test).size() < wanted && served.add(test);
    }
}
