package org.jointly.engine.decision.internal;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jointly.bundle.LoadedModel;
import org.jspecify.annotations.Nullable;

/**
 * The models used most recently, each loaded once. A model that is in use is never closed, so the cache can exceed its
 * capacity by as many models as there are decisions in progress.
 */
final class ModelCache implements AutoCloseable {
    /** A model that stays open until the lease is closed. */
    final class Lease implements AutoCloseable {
        private final Entry entry;
        private final LoadedModel model;

        private Lease(Entry entry, LoadedModel model) {
            this.entry = entry;
            this.model = model;
        }

        LoadedModel model() {
            return model;
        }

        @Override
        public void close() {
            release(entry);
        }
    }

    private static final class Entry {
        private int users;
        private @Nullable LoadedModel model;

        synchronized LoadedModel load(Supplier<LoadedModel> loader) {
            if (model == null) {
                model = loader.get();
            }
            return model;
        }

        synchronized void unload() {
            if (model != null) {
                model.close();
            }
        }
    }

    private final Map<Object, Entry> entries = new LinkedHashMap<>(16, 0.75f, true);
    private int capacity;

    ModelCache(int capacity) {
        this.capacity = capacity;
    }

    /** @param key names content that never changes, so nothing has to be invalidated when a champion does */
    Lease lease(Object key, Supplier<LoadedModel> loader) {
        Entry entry;
        synchronized (this) {
            entry = entries.computeIfAbsent(key, missing -> new Entry());
            entry.users++;
        }
        try {
            return new Lease(entry, entry.load(loader));
        } catch (RuntimeException | Error e) {
            release(entry);
            throw e;
        }
    }

    synchronized int size() {
        return entries.size();
    }

    @Override
    public void close() {
        synchronized (this) {
            capacity = 0;
        }
        evict();
    }

    private void release(Entry entry) {
        synchronized (this) {
            entry.users--;
        }
        evict();
    }

    private void evict() {
        List<Entry> evicted = new ArrayList<>();
        synchronized (this) {
            Iterator<Entry> oldestFirst = entries.values().iterator();
            while (entries.size() > capacity && oldestFirst.hasNext()) {
                Entry entry = oldestFirst.next();
                if (entry.users == 0) {
                    oldestFirst.remove();
                    evicted.add(entry);
                }
            }
        }
        evicted.forEach(Entry::unload);
    }
}
