package org.jointly.erp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.jointly.engine.port.ErpUnavailableException;
import org.jointly.engine.port.PurchaseOrder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OrderFolderTest {
    private static final LocalDate DAY = LocalDate.of(2026, 3, 2);
    private static final PurchaseOrder ORDER = new PurchaseOrder(
            "k-1", 1, "acme", "North", "Acme", DAY, List.of(new PurchaseOrder.Line("A", "Bolt", 6, 2, DAY, null)));

    @TempDir
    private Path folder;

    @Test
    void anOrderThatTheErpTookAwayIsNotWrittenAgainByAnotherNode() throws IOException {
        Path file = folder.resolve(new OrderFolder(folder, OrderFile.CSV).deliver(ORDER));
        assertThat(file).hasFileName("order-k-1.csv").content().contains("k-1,acme,North,Acme,2026-03-02,A,Bolt,6,");
        Files.delete(file);

        assertThat(new OrderFolder(folder, OrderFile.CSV).deliver(ORDER)).isEqualTo("order-k-1.csv");
        assertThat(file).doesNotExist();
    }

    @Test
    void anAttemptThatStoppedBeforeTheMoveIsFinishedByTheNext() throws IOException {
        Path obstacle = Files.createDirectories(folder.resolve("order-k-1.csv/busy"));
        OrderFolder sink = new OrderFolder(folder, OrderFile.CSV);
        assertThatThrownBy(() -> sink.deliver(ORDER)).hasMessageContaining("cannot be written");
        Files.delete(obstacle);
        Files.delete(obstacle.getParent());

        assertThat(folder.resolve(sink.deliver(ORDER)))
                .content()
                .endsWith("A,Bolt,6,2,12,2026-03-02,stock unit,6,stock unit,\r\n");
    }

    @Test
    void aHalfWrittenDraftIsWrittenAfresh() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve(".jointly")).resolve("k-1.part"), "order,gro");

        assertThat(folder.resolve(new OrderFolder(folder, OrderFile.CSV).deliver(ORDER)))
                .content()
                .hasLineCount(2);
    }

    @Test
    void aMissingFolderIsNotMade() {
        Path unmounted = folder.resolve("share");

        assertThatThrownBy(() -> new OrderFolder(unmounted, OrderFile.CSV).deliver(ORDER))
                .isInstanceOf(ErpUnavailableException.class)
                .hasMessageContaining("is missing");
        assertThat(unmounted).doesNotExist();
    }
}
