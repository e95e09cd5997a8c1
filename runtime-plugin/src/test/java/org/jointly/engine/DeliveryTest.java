package org.jointly.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.jointly.engine.port.ErpConnector;
import org.jointly.engine.port.OrderSink;
import org.jointly.engine.port.PurchaseOrder;
import org.jointly.engine.proposal.Alert;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.proposal.Status;
import org.jointly.store.MissingException;
import org.jointly.store.Waiting;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DeliveryTest extends EngineFixture {
    private Proposal approved;

    @BeforeEach
    void approveAnOrder() {
        group(null);
        approved = approve(runWeek());
    }

    @Test
    void outboxHoldsAnOrderUntilItIsAcknowledged() {
        LocalDate today = LocalDate.parse("2026-03-02");
        PurchaseOrder.Line line = new PurchaseOrder.Line("A", "Item A", 55, 2, today, null);
        PurchaseOrder order =
                new PurchaseOrder(approved.key(), approved.id(), GROUP, "WH", "Acme", today, List.of(line));
        assertThat(engine.outbox().pending(0, 10).items()).containsExactly(order);
        restart();
        assertThat(engine.outbox().pending(0, 10).items()).containsExactly(order);

        Proposal delivered = engine.outbox().acknowledge(order.key(), "PO-7", "erp");

        assertThat(engine.outbox().acknowledge(order.key(), "PO-8", "erp")).isEqualTo(delivered);
        assertThat(delivered.delivery().reference()).isEqualTo("PO-7");
        assertThat(engine.outbox().pending(0, 10).total()).isZero();
        assertThat(engine.deliverNow()).isZero();
        assertThatThrownBy(() -> engine.outbox().acknowledge("other", "", "erp"))
                .isInstanceOf(MissingException.class);
    }

    @Test
    void failedDeliveryRaisesAnAlertAndIsRetriedUnderTheSameKey() throws InterruptedException {
        erp.down = true;
        assertThat(engine.deliverNow()).isZero();
        assertThat(engine.deliverNow()).isZero();
        Proposal.Delivery delivery = live(GROUP).proposal().delivery();
        assertThat(delivery.failure()).contains("Connection refused");
        assertThat(delivery.nextAttemptAt()).isEqualTo(START.plusSeconds(20));
        assertThat(alerts(GROUP)).containsExactly(Alert.Kind.UNDELIVERED);

        erp.down = false;
        clock.advance(Duration.ofSeconds(20));
        engine.start();

        Waiting.until("it is delivered", () -> live(GROUP).proposal().status() == Status.DELIVERED);
        assertThat(erp.received).extracting(PurchaseOrder::key).containsExactly(approved.key());
        assertThat(alerts(GROUP)).isEmpty();
    }

    @Test
    void nodesDeliveringAtOnceSendAnOrderOnce() throws Exception {
        List<Callable<Integer>> couriers = Stream.generate(() -> node(options()))
                .limit(4)
                .<Callable<Integer>>map(node -> node::deliverNow)
                .toList();

        assertThat(atOnce(couriers)).containsExactlyInAnyOrder(0, 0, 0, 1);
        assertThat(erp.received).hasSize(1);
    }

    @Test
    void attemptThatOutlastsItsTimeIsNotOverlappedAndStillCounts() throws InterruptedException {
        engine.site().change(engine.site().settings().withErpTimeoutSeconds(1), "ada");
        Semaphore entered = new Semaphore(0);
        Semaphore answer = new Semaphore(0);
        Engine slow = withSink(order -> {
            entered.release();
            answer.acquireUninterruptibly();
            return erp.deliver(order);
        });

        try {
            assertThat(slow.deliverNow()).isZero();
            entered.acquire();
            assertThat(engine.deliverNow()).isZero();
            clock.advance(Duration.ofHours(1));
            assertThat(slow.deliverNow()).isZero();
            assertThat(engine.deliverNow()).isZero();
        } finally {
            answer.release();
        }

        Waiting.until("it is delivered", () -> live(GROUP).proposal().status() == Status.DELIVERED);
        assertThat(erp.received).hasSize(1);
    }

    @Test
    void withdrawnOrderIsNotSent() {
        engine.approvals().reject(approved.id(), approved.revision(), "A mistake", "pia");

        assertThat(engine.deliverNow()).isZero();
        assertThat(erp.received).isEmpty();
    }

    @Test
    void orderWithdrawnOnItsWayCountsBecauseTheErpHasIt() {
        runNextWeek();
        withSink(order -> {
                    engine.approvals().reject(approved.id(), approved.revision(), "A mistake", "pia");
                    return erp.deliver(order);
                })
                .deliverNow();

        assertThat(audit("proposal.delivered").get(0).detail()).contains("although it was withdrawn");
        assertThat(item(live(GROUP), "A").pending()).isEqualTo(55);
        assertThat(lines(live(GROUP))).isEmpty();
    }

    private Engine withSink(OrderSink sink) {
        return node(options().withErp(ErpConnector.of(erp, sink)));
    }
}
