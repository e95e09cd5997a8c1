package org.jointly.store;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.RandomAccessStore;

/**
 * The private parts of H2 that {@link H2Commits} needs. An H2 that lacks one fails at the first commit.
 *
 * <p>The setting {@code REUSE_SPACE=FALSE} also keeps every commit, with no header written from here. But the file then
 * grows with each commit for as long as the server runs: 2,000 commits to a table of 0.6 MB made it 50 MB. A server
 * commits at every heartbeat, so it would fill its disk unattended. The spinning after a failed write has no setting.
 */
final class H2Internals {
    /** More than all the connections that could each have lowered the count. */
    private static final int MARGIN = 1000;

    private static final Method WRITE_HEADER;
    private static final Field USER_COUNT;
    private static final Method INCREMENT;

    static {
        try {
            WRITE_HEADER = RandomAccessStore.class.getDeclaredMethod("writeStoreHeader");
            USER_COUNT = MVStore.class.getDeclaredField("currentTxCounter");
            INCREMENT = MVStore.TxCounter.class.getDeclaredMethod("incrementAndGet");
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("This is not the H2 that Jointly was built with. Use the one it ships.", e);
        }
        WRITE_HEADER.setAccessible(true);
        USER_COUNT.setAccessible(true);
        INCREMENT.setAccessible(true);
    }

    private H2Internals() {}

    /** Points the file's header at the latest commit. */
    static void writeHeader(RandomAccessStore file) {
        try {
            WRITE_HEADER.invoke(file);
        } catch (ReflectiveOperationException e) {
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }

    static void raiseUserCount(MVStore store) {
        try {
            Object count = USER_COUNT.get(store);
            for (int i = 0; i < MARGIN; i++) {
                INCREMENT.invoke(count);
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
