package org.jointly.boot;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jointly.engine.imports.ImportFolder;
import org.jointly.engine.port.OrderSink;
import org.jointly.erp.OrderFile;
import org.jointly.erp.OrderFolder;
import org.jointly.onnx.Provider;
import org.jointly.problem.InputException;
import org.jointly.store.Database;
import org.jspecify.annotations.Nullable;

/** The {@link StartSetting}s of one start, checked. Plain Java, so the launcher can check them before a container boots. */
public final class Configuration {
    private static final Pattern HEADER_SAFE = Pattern.compile("[\\x21-\\x7e]{1,500}");

    private final Map<StartSetting, String> values;
    private final Path data;
    private final int port;
    private final int uploadMegabytes;
    private final Duration heartbeat;
    private final Duration importQuiet;
    private final OrderFile ordersFormat;
    private final Provider provider;
    private final boolean containerIdentity;
    private final boolean tlsProxy;

    private Configuration(Map<StartSetting, String> values) {
        this.values = values;
        this.data =
                path(StartSetting.DATA).orElseGet(() -> Path.of("jointly-data").toAbsolutePath());
        this.port = number(StartSetting.HTTP_PORT, 8080, 65_535);
        this.uploadMegabytes = number(StartSetting.UPLOAD_MEGABYTES, 256, 2_000);
        this.heartbeat = Duration.ofSeconds(number(StartSetting.HEARTBEAT_SECONDS, 10, 600));
        this.importQuiet = Duration.ofSeconds(number(StartSetting.IMPORT_QUIET_SECONDS, 60, 600));
        this.ordersFormat = ordersFormat();
        this.provider = device();
        this.containerIdentity = flag(StartSetting.CONTAINER_IDENTITY);
        this.tlsProxy = flag(StartSetting.TLS_PROXY);
        checkDatabase();
        checkFolders();
        requires(StartSetting.TLS_KEYSTORE, StartSetting.TLS_PASSWORD);
        requires(StartSetting.TLS_PASSWORD, StartSetting.TLS_KEYSTORE);
        if (!get(StartSetting.ADMIN_TOKEN).stream().allMatch(HEADER_SAFE.asMatchPredicate())) {
            throw refuse(
                    StartSetting.ADMIN_TOKEN, "cannot go in an HTTP header. Use up to 500 ASCII characters, no spaces");
        }
    }

    /**
     * Reads and checks every setting. A blank value counts as not set.
     *
     * @throws InputException naming the first setting that is wrong
     */
    public static Configuration read(Function<StartSetting, @Nullable String> source) {
        Map<StartSetting, String> values = new EnumMap<>(StartSetting.class);
        for (StartSetting setting : StartSetting.values()) {
            String value = source.apply(setting);
            if (value != null && !value.isBlank()) {
                values.put(setting, value.strip());
            }
        }
        return new Configuration(values);
    }

    /** A refusal that names the setting in both of its spellings. */
    public static InputException refuse(StartSetting setting, String complaint) {
        return new InputException("%s (%s) %s.".formatted(setting.key(), setting.variable(), complaint));
    }

    /** The value as it was given. */
    public Optional<String> get(StartSetting setting) {
        return Optional.ofNullable(values.get(setting));
    }

    /** The folder for the built-in database and the server's own files. */
    public Path data() {
        return data;
    }

    /** Where the database is, unless {@link StartSetting#DATABASE_JNDI} names a data source. */
    public Database.Location database() {
        return get(StartSetting.DATABASE_URL)
                .map(url -> new Database.Location(
                        url,
                        get(StartSetting.DATABASE_USER).orElse(""),
                        get(StartSetting.DATABASE_PASSWORD).orElse("")))
                .orElseGet(() -> Database.Location.inFolder(data));
    }

    /** Where a new installation's first token is left, when none was configured. */
    public Path firstTokenFile() {
        return data.resolve("admin-token");
    }

    public String address() {
        return get(StartSetting.HTTP_ADDRESS).orElse("127.0.0.1");
    }

    public int port() {
        return port;
    }

    /** The PKCS #12 file with the server's key, if the server itself speaks TLS. */
    public Optional<Path> keystore() {
        return path(StartSetting.TLS_KEYSTORE);
    }

    /** Whether a proxy in front of the server speaks TLS for it. */
    public boolean tlsProxy() {
        return tlsProxy;
    }

    /** Whether browsers arrive over TLS, directly or through a proxy, so that cookies must be marked secure. */
    public boolean behindTls() {
        return tlsProxy || values.containsKey(StartSetting.TLS_KEYSTORE);
    }

    /** Whether users whom the container has signed in are accepted, with the roles it grants. */
    public boolean containerIdentity() {
        return containerIdentity;
    }

    /** The largest upload of tables, in bytes. */
    public long uploadLimit() {
        return uploadMegabytes * 1024L * 1024L;
    }

    /** Where the company's files are picked up before each run. Reading them takes its turn with the uploads. */
    Optional<ImportFolder> importFolder() {
        return path(StartSetting.IMPORT_FOLDER)
                .map(folder -> new ImportFolder(
                        folder,
                        importQuiet,
                        reading -> MemoryBudget.alone(() -> {
                            reading.run();
                            return true;
                        })));
    }

    /** Where approved orders are left as files. */
    Optional<OrderSink> ordersFolder() {
        return path(StartSetting.ORDERS_FOLDER).map(folder -> new OrderFolder(folder, ordersFormat));
    }

    /** How often a node looks for work and shows that it is alive. */
    Duration heartbeat() {
        return heartbeat;
    }

    /** Where networks are evaluated. */
    Provider provider() {
        return provider;
    }

    private Provider device() {
        String device = get(StartSetting.DEVICE).orElse("cpu");
        return switch (device.toLowerCase(Locale.ROOT)) {
            case "cpu" -> Provider.CPU;
            case "cuda" -> Provider.CUDA;
            default -> throw refuse(StartSetting.DEVICE, "is '" + device + "', but must be cpu or cuda");
        };
    }

    private OrderFile ordersFormat() {
        String format = get(StartSetting.ORDERS_FORMAT).orElse(OrderFile.CSV.id());
        try {
            return OrderFile.named(format);
        } catch (InputException e) {
            throw refuse(StartSetting.ORDERS_FORMAT, "is '" + format + "', but must be csv, xlsx, odoo or erpnext");
        }
    }

    private void checkFolders() {
        requires(StartSetting.IMPORT_QUIET_SECONDS, StartSetting.IMPORT_FOLDER);
        requires(StartSetting.ORDERS_FORMAT, StartSetting.ORDERS_FOLDER);
        Optional<Path> imports = path(StartSetting.IMPORT_FOLDER);
        if (path(StartSetting.ORDERS_FOLDER).equals(imports) && imports.isPresent()) {
            throw refuse(StartSetting.ORDERS_FOLDER, "is the import folder too. Give each a folder of its own");
        }
    }

    private void checkDatabase() {
        String url = values.get(StartSetting.DATABASE_URL);
        if (url != null && !url.startsWith("jdbc:postgresql:")) {
            // The value is not repeated: a URL may hold a password.
            throw refuse(
                    StartSetting.DATABASE_URL,
                    "must look like jdbc:postgresql://HOST:5432/DATABASE. Leave it out for the built-in database");
        }
        if (url != null && values.containsKey(StartSetting.DATABASE_JNDI)) {
            throw refuse(
                    StartSetting.DATABASE_JNDI, "and " + StartSetting.DATABASE_URL.key() + " are both set. Keep one");
        }
        requires(StartSetting.DATABASE_USER, StartSetting.DATABASE_URL);
        requires(StartSetting.DATABASE_PASSWORD, StartSetting.DATABASE_URL);
    }

    private void requires(StartSetting setting, StartSetting other) {
        if (values.containsKey(setting) && !values.containsKey(other)) {
            throw refuse(setting, "is set, but " + other.key() + " is not. Set both or neither");
        }
    }

    private Optional<Path> path(StartSetting setting) {
        try {
            return get(setting).map(value -> Path.of(value).toAbsolutePath().normalize());
        } catch (InvalidPathException e) {
            throw refuse(setting, "is '" + e.getInput() + "', which is not a path on this system");
        }
    }

    private int number(StartSetting setting, int fallback, int max) {
        String value = values.get(setting);
        if (value == null) {
            return fallback;
        }
        int number = value.matches("[0-9]{1,9}") ? Integer.parseInt(value) : 0;
        if (number < 1 || number > max) {
            throw refuse(setting, "is '" + value + "', but must be a whole number from 1 to " + max);
        }
        return number;
    }

    private boolean flag(StartSetting setting) {
        String value = get(setting).orElse("false");
        if (!value.equalsIgnoreCase("true") && !value.equalsIgnoreCase("false")) {
            throw refuse(setting, "is '" + value + "', but must be true or false");
        }
        return Boolean.parseBoolean(value);
    }
}
