package org.jointly.engine.port;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;

/**
 * Where the weekly run reads groups, items, stock and sales. It is called from several threads.
 *
 * <p>An {@link org.jointly.problem.InputException} means bad data: that group fails with the message, and the others are
 * decided. Any other exception means that the ERP is out of reach, and the run tries again later. The engine stops
 * waiting for a slow call but never interrupts it, so an adapter needs time-outs of its own.
 */
public interface ErpSource {
    /** Every pair of warehouse and supplier to decide for. An item belongs to one group in each warehouse. */
    List<ErpGroup> groups();

    /**
     * One consistent reading of a group.
     *
     * @param since the first day of sales that is wanted
     * @param zone the site's time zone, in which sales are to be dated
     */
    Snapshot read(ErpGroup group, LocalDate since, ZoneId zone);
}
