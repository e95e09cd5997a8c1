package org.jointly.history;

import java.util.List;
import org.jointly.history.internal.KitsReader;
import org.jointly.history.internal.RowFault;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.Reading;
import org.jointly.tables.TableSource;

/** A file of kits' parts as it was read. One bad row refuses the whole file. */
public record KitsFile(List<KitPart> parts, Reading reading) {
    public KitsFile {
        parts = List.copyOf(parts);
    }

    public static KitsFile read(TableSource source, ReadOptions options) {
        return KitsReader.read(source, options, RowFault.REFUSE);
    }
}
