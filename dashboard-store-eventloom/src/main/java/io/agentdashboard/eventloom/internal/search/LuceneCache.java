package io.agentdashboard.eventloom.internal.search;

import io.agentdashboard.api.internal.PrivateFolder;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.SearcherManager;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.store.NoLockFactory;
import org.apache.lucene.util.IOUtils;

/** An open index in a private folder, which goes when it is closed. It is never committed. */
final class LuceneCache implements AutoCloseable {

    private static final int BUFFER_MEGABYTES = 32;

    private final PrivateFolder folder;
    private final Directory directory;
    private final IndexWriter writer;
    private final SearcherManager searchers;

    /** Work with the index as it stood at the last refresh. */
    @FunctionalInterface
    interface Search<T> {
        T on(IndexSearcher searcher) throws IOException;
    }

    private LuceneCache(PrivateFolder folder) throws IOException {
        this.folder = folder;
        // Mapped, because interrupting a reader of a channel would close the file for all.
        directory = new MMapDirectory(folder.path().resolve("index"), NoLockFactory.INSTANCE);
        writer = new IndexWriter(
                directory,
                new IndexWriterConfig(null)
                        .setMergeScheduler(new SerialMergeScheduler())
                        .setRAMBufferSizeMB(BUFFER_MEGABYTES)
                        .setMaxFullFlushMergeWaitMillis(0)
                        .setCommitOnClose(false));
        searchers = new SearcherManager(writer, null);
    }

    static LuceneCache create(Path parent) throws IOException {
        PrivateFolder folder = PrivateFolder.create(parent, "search");
        try {
            return new LuceneCache(folder);
        } catch (IOException | RuntimeException e) {
            folder.close();
            throw e;
        }
    }

    IndexWriter writer() {
        return writer;
    }

    void refresh() throws IOException {
        searchers.maybeRefreshBlocking();
    }

    <T> T search(Search<T> search) throws IOException {
        IndexSearcher searcher = searchers.acquire();
        try {
            searcher.setQueryCache(null);
            return search.on(searcher);
        } finally {
            searchers.release(searcher);
        }
    }

    @Override
    public void close() {
        IOUtils.closeWhileHandlingException(searchers, writer, directory);
        folder.close();
    }
}
