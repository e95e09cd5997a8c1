package org.jointly.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.jointly.engine.ShopYear.Habits;
import org.jointly.engine.ShopYear.ShopRecord;
import org.jointly.engine.SimulatedShop.StockExport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code -Dyears=200} plays more years, and {@code -Dyears.seed} says where their seeds start. */
class ShopYearsTest {
    @TempDir
    private Path folder;

    @Test
    void noOrderIsApprovedAutomaticallyOnAWrongPositionAndNoneIsDoubledOrLost() throws IOException {
        ShopRecord record = new ShopRecord();
        long first = Long.getLong("years.seed", 1);
        for (long seed = first; seed < first + Integer.getInteger("years", 3); seed++) {
            new ShopYear(seed, Habits.drawn(new SplittableRandom(seed)), record, folder).play();
        }
        System.out.println(record);

        assertThat(record.faults).isEmpty();
        assertThat(record.automatic).as("holding everything would pass too").isGreaterThan(record.weeks / 10);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 10})
    void withTidyHabitsFilesReachTheFillRateOfCountedKeys(int leadDays) throws IOException {
        ShopRecord files = tidyYear(StockExport.ON_HAND_ONLY, leadDays);
        ShopRecord keys = tidyYear(StockExport.WITH_COUNTED_KEYS, leadDays);

        assertThat(files.faults).isEmpty();
        assertThat(files.exact).isEqualTo(52);
        assertThat(files.held).isLessThanOrEqualTo(1);
        assertThat(files.automatic).isEqualTo(keys.automatic);
        assertThat(files.fillRate).isEqualTo(keys.fillRate).isGreaterThan(0.99);
    }

    private ShopRecord tidyYear(StockExport export, int leadDays) throws IOException {
        ShopRecord record = new ShopRecord();
        new ShopYear(leadDays, Habits.tidy(export, leadDays), record, folder).play();
        return record;
    }
}
