package org.jointly.api.http;

import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jointly.api.http.Transfer.Cutoff;
import org.jointly.boot.Configuration;
import org.jointly.boot.MemoryBudget;
import org.jointly.boot.StartSetting;
import org.jointly.security.Caller;
import org.jointly.store.DatabaseUnavailableException;
import org.jspecify.annotations.Nullable;

/**
 * Keeps slow clients from holding what others need. A request takes a place at work, and a share of the {@link
 * MemoryBudget}, only once its body is whole, and gives both back before its answer leaves. Until then and afterwards it
 * holds only a thread, and {@link OpenTransfers} limits for how long and how many.
 *
 * <p>Non-blocking reads would spare the threads, but were tried on Payara 6.2025.10: a request that upgrades to HTTP/2
 * got no answer, and one that is dispatched again has no CDI request scope.
 */
public abstract class TransferFilter extends HttpFilter {
    private static final long serialVersionUID = 1L;
    private static final Logger LOG = Logger.getLogger(TransferFilter.class.getName());
    private static final int PIECE = 8192;
    private static final byte[] ZIP_START = {'P', 'K'};

    @Inject
    private transient Configuration configuration;

    @Inject
    private transient TransferLimits limits;

    /** Who has signed in, if anyone. This only sets the limits: the route still checks the caller. */
    protected abstract Optional<Caller> identify(HttpServletRequest request);

    /** Answers a request whose body never became whole. */
    protected abstract void refuse(Refusal refusal, HttpServletResponse response) throws IOException;

    /** Behind a proxy, everyone comes from its address. The last forwarded one is the only one that it vouches for. */
    public static String clientAddress(HttpServletRequest request, Configuration configuration) {
        String forwarded = String.join(",", Collections.list(request.getHeaders("X-Forwarded-For")));
        String last = forwarded.substring(forwarded.lastIndexOf(',') + 1).strip();
        return configuration.tlsProxy() && last.matches("[0-9a-fA-F.:]{2,45}") ? last : request.getRemoteAddr();
    }

    @Override
    protected final void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        try (SpooledBytes body = new SpooledBytes();
                SpooledBytes answer = new SpooledBytes()) {
            RuntimeException failure = null;
            int share = 0;
            try {
                Optional<Cutoff> cutoff = hasBody(request) ? receive(request, body) : Optional.empty();
                if (cutoff.isPresent()) {
                    hangUp(cutoff.get(), response);
                    return;
                }
                share = share(request, body);
            } catch (BoundedBody.TooLargeException | DatabaseUnavailableException e) {
                // The route is asked even so: a missing token or role is the better refusal, and it words its own
                // limit.
                failure = e;
            }
            limits.atWork().acquireUninterruptibly();
            try {
                chain.doFilter(inTurn(request, body, share, failure), new SpooledResponse(response, answer));
            } finally {
                MemoryBudget.SHARED.returnTo(0);
                limits.atWork().release();
            }
            send(answer, request, response);
        }
    }

    private void hangUp(Cutoff reason, HttpServletResponse response) {
        try {
            response.setHeader("Connection", "close");
            response.setIntHeader("Retry-After", RefusalMapper.RETRY_SECONDS);
            refuse(reason.refusal(), response);
        } catch (IOException e) {
            LOG.log(Level.FINE, "A sender had gone before its refusal", e);
        }
    }

    static boolean hasBody(HttpServletRequest request) {
        long length = request.getContentLengthLong();
        // HTTP/2 needs neither header.
        return length > 0
                || (length < 0
                        && (request.getHeader("Transfer-Encoding") != null
                                || request.getProtocol().startsWith("HTTP/2")));
    }

    /** Reads the whole body, or says why it was given up. */
    private Optional<Cutoff> receive(HttpServletRequest request, SpooledBytes body) throws IOException {
        long length = request.getContentLengthLong();
        boolean small = length < 0 ? request.getMethod().equals("GET") : length <= TransferLimits.FROM_STRANGERS;
        Optional<Caller> caller = small ? Optional.empty() : identify(request);
        long limit = caller.isPresent() ? limits.largest(request.getContentType()) : TransferLimits.FROM_STRANGERS;
        if (length > limit) {
            throw tooLarge(limit);
        }
        String client =
                caller.map(known -> "caller " + known.name()).orElseGet(() -> clientAddress(request, configuration));
        InputStream in = request.getInputStream();
        Transfer transfer = limits.open().begin(client, System.nanoTime());
        try {
            byte[] piece = new byte[PIECE];
            for (int count; transfer.cutoff().isEmpty() && (count = in.read(piece)) >= 0; ) {
                transfer.moved(count, System.nanoTime());
                keep(piece, count, body, transfer);
                if (body.size() > limit) {
                    throw tooLarge(limit);
                }
            }
            if (body.size() < length) {
                transfer.cutOff(Cutoff.BROKEN);
            }
        } catch (IOException e) {
            transfer.cutOff(Cutoff.BROKEN);
        } finally {
            limits.open().end(transfer);
        }
        return transfer.cutoff();
    }

    private static void keep(byte[] piece, int count, SpooledBytes body, Transfer transfer) {
        try {
            body.write(piece, 0, count);
            transfer.keeps(body.size());
        } catch (IOException e) {
            if (transfer.cutoff().isEmpty()) {
                LOG.log(Level.WARNING, "Cannot keep an upload in the temporary folder: {0}", e.toString());
            }
            transfer.cutOff(Cutoff.NO_ROOM);
        }
    }

    /** A stranger's body is never unpacked, and must not take a place in the queue. */
    private int share(HttpServletRequest request, SpooledBytes body) throws IOException {
        boolean packed = TransferLimits.isForm(request.getContentType())
                || Arrays.equals(body.open().readNBytes(ZIP_START.length), ZIP_START);
        int share = MemoryBudget.share(body.size(), packed);
        return share > 0 && identify(request).isPresent() ? share : 0;
    }

    private static ReceivedRequest inTurn(
            HttpServletRequest request, SpooledBytes body, int share, @Nullable RuntimeException failure)
            throws IOException {
        try {
            MemoryBudget.SHARED.take(share);
        } catch (MemoryBudget.BusyException e) {
            return new ReceivedRequest(request, InputStream.nullInputStream(), e);
        }
        return new ReceivedRequest(request, failure == null ? body.open() : InputStream.nullInputStream(), failure);
    }

    /** A client whose answer is cut off can tell so from the Content-Length. */
    private void send(SpooledBytes answer, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        if (answer.size() == 0) {
            return;
        }
        response.setContentLengthLong(answer.size());
        InputStream content = answer.open();
        OutputStream out = response.getOutputStream();
        Transfer transfer = limits.open().begin(clientAddress(request, configuration), System.nanoTime());
        try {
            transfer.keeps(answer.size());
            byte[] piece = new byte[PIECE];
            for (int count; transfer.cutoff().isEmpty() && (count = content.read(piece)) >= 0; ) {
                out.write(piece, 0, count);
                transfer.moved(count, System.nanoTime());
            }
            out.flush();
        } catch (IOException e) {
            LOG.log(Level.FINE, "A client did not take its answer", e);
        } finally {
            limits.open().end(transfer);
        }
    }

    private static BoundedBody.TooLargeException tooLarge(long limit) {
        String size = limit < BoundedBody.MEGABYTE ? (limit >> 10) + " KB" : limit / BoundedBody.MEGABYTE + " MB";
        return new BoundedBody.TooLargeException(
                "The request is over the limit of " + size + ". Send less at a time, or a table as a file. "
                        + StartSetting.UPLOAD_MEGABYTES.key() + " sets the limit for files.");
    }
}
