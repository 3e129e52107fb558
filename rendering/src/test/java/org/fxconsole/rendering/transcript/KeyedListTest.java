package org.fxconsole.rendering.transcript;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class KeyedListTest {
    private record Item(int rows) implements Weight.Weighed {
        @Override
        public Weight weight() {
            return new Weight(1, 0, rows);
        }
    }

    /** A positive step puts that key, and a negative one removes it. */
    @Property(tries = 200, seed = "1")
    void itBehavesAsASortedMap(@ForAll List<@IntRange(min = -40, max = 40) Integer> steps) {
        KeyedList<Item> list = KeyedList.empty();
        TreeMap<Long, Item> expected = new TreeMap<>();
        TreeMap<Long, Item> followed = new TreeMap<>();
        for (long step : steps) {
            KeyedList<Item> before = list;
            Item item = new Item(1 + (int) Math.abs(step) % 5);
            list = step >= 0 ? list.with(step, item) : list.without(-step);
            expected.compute(Math.abs(step), (key, old) -> step >= 0 ? item : null);
            list.compareWith(before, (key, old, now) -> followed.compute(key, (same, known) -> now));
        }
        assertThat(list).containsExactlyElementsOf(expected.values());
        assertThat(followed).isEqualTo(expected);
        long rows = 0;
        for (long key : expected.keySet()) {
            int index = expected.headMap(key).size();
            assertThat(List.of(list.indexFrom(key), list.indexAtRow(rows))).containsOnly(index);
            assertThat(list.rowsBefore(key)).isEqualTo(rows);
            rows += list.byKey(key).rows();
        }
    }

    @Test
    void addingAtOneEndAndRemovingAtTheOtherNeverMakesItDeep() {
        KeyedList<Item> list = KeyedList.empty();
        for (int key = 0; key < 100_000; key++) {
            list = list.with(key, new Item(1)).without(key - 50_000L);
        }
        assertThat(list.keyAt(0)).isEqualTo(50_000);
        assertThat(list.weight().rows()).isEqualTo(50_000);
    }
}
