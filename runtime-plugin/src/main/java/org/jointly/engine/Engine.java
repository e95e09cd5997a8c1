package org.jointly.engine;

import java.util.List;
import java.util.Optional;
import org.jointly.engine.buyer.CompanyTotals;
import org.jointly.engine.buyer.Facts;
import org.jointly.engine.buyer.Items;
import org.jointly.engine.buyer.Needs;
import org.jointly.engine.decision.Explanation;
import org.jointly.engine.decision.Models;
import org.jointly.engine.decision.Training;
import org.jointly.engine.decision.WorkerDesk;
import org.jointly.engine.decision.internal.Decider;
import org.jointly.engine.forecast.DemandNetworks;
import org.jointly.engine.forecast.Forecasts;
import org.jointly.engine.forecast.internal.DemandJudge;
import org.jointly.engine.forecast.internal.SeriesReader;
import org.jointly.engine.forecast.internal.SiteNetwork;
import org.jointly.engine.forecast.internal.SitePatterns;
import org.jointly.engine.group.Groups;
import org.jointly.engine.group.internal.ErpImport;
import org.jointly.engine.group.internal.GroupItemTable;
import org.jointly.engine.group.internal.GroupReader;
import org.jointly.engine.imports.Imports;
import org.jointly.engine.imports.internal.FolderPickUp;
import org.jointly.engine.notification.Notifications;
import org.jointly.engine.notification.internal.Digests;
import org.jointly.engine.port.ItemStock;
import org.jointly.engine.proposal.Alerts;
import org.jointly.engine.proposal.Approvals;
import org.jointly.engine.proposal.OpenOrders;
import org.jointly.engine.proposal.Outbox;
import org.jointly.engine.proposal.Overview;
import org.jointly.engine.proposal.Pauses;
import org.jointly.engine.proposal.PlannerEvents;
import org.jointly.engine.proposal.PolicyChoices;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.proposal.Proposals;
import org.jointly.engine.proposal.Status;
import org.jointly.engine.proposal.SupplierOrders;
import org.jointly.engine.proposal.UrgentOrders;
import org.jointly.engine.proposal.internal.Courier;
import org.jointly.engine.proposal.internal.PauseSwitch;
import org.jointly.engine.proposal.internal.Projector;
import org.jointly.engine.proposal.internal.ProposalWriter;
import org.jointly.engine.proposal.internal.Proposer;
import org.jointly.engine.proposal.internal.Rehearsal;
import org.jointly.engine.proposal.internal.UrgentProposer;
import org.jointly.engine.run.Backtests;
import org.jointly.engine.run.Runs;
import org.jointly.engine.run.internal.BackgroundWork;
import org.jointly.engine.run.internal.BackgroundWork.Duty;
import org.jointly.engine.run.internal.BacktestQueue;
import org.jointly.engine.run.internal.RunReview;
import org.jointly.engine.run.internal.RunSteps;
import org.jointly.engine.site.AuditTrail;
import org.jointly.engine.site.Site;
import org.jointly.engine.site.internal.ErpLink;
import org.jointly.store.AuditWriter;
import org.jointly.store.Database;
import org.jointly.store.ModelRegistry;
import org.jointly.store.TrainingJobs;
import org.jointly.store.TrainingLeases;
import org.jspecify.annotations.Nullable;

/**
 * One node of the decision engine, and the way to its services. All of them are safe for any number of threads, and for
 * several nodes on one PostgreSQL. Public API.
 *
 * <p>A change that has returned is on the disk, with its {@code actor} in the audit trail. One that throws has changed
 * nothing. Bad input throws {@link org.jointly.problem.InputException}, or its subclasses {@link
 * org.jointly.store.MissingException} and {@link org.jointly.store.ConflictException}.
 */
public final class Engine implements AutoCloseable {
    private final Database database;
    private final EngineOptions options;
    private final AuditTrail audit;
    private final Site site;
    private final ModelRegistry registry;
    private final ErpLink reading;
    private final ErpLink sending;
    private final Decider decider;
    private final Forecasts forecasts;
    private final PlannerEvents events;
    private final Projector projector;
    private final Items items;
    private final Needs needs;
    private final Facts facts;
    private final CompanyTotals company;
    private final Groups groups;
    private final Imports imports;
    private final Models models;
    private final Training training;
    private final SiteNetwork network;
    private final DemandNetworks demandNetworks;
    private final WorkerDesk workers;
    private final Proposals proposals;
    private final Approvals approvals;
    private final UrgentOrders urgentOrders;
    private final PolicyChoices policies;
    private final Overview overview;
    private final Alerts alerts;
    private final Outbox outbox;
    private final SupplierOrders supplierOrders;
    private final Notifications notifications;
    private final OpenOrders openOrders;
    private final Pauses pauses;
    private final Courier courier;
    private final Rehearsal rehearsal;
    private final Runs runs;
    private final Backtests backtests;
    private final RunSteps runSteps;
    private final BacktestQueue backtestQueue;
    private volatile @Nullable BackgroundWork background;

    private Engine(Database database, EngineOptions options) {
        this.database = database;
        this.options = options;
        audit = new AuditTrail(database, options.clock());
        site = new Site(database, options.clock(), audit);
        registry = new ModelRegistry(database, options.clock());
        reading = new ErpLink(site, options.threadFactory());
        sending = new ErpLink(site, options.threadFactory());
        database.update(GroupItemTable::indexOlderGroups);
        GroupReader reader = new GroupReader(database, registry, site);
        SeriesReader series = new SeriesReader(database, reader);
        SitePatterns patterns = new SitePatterns(database, series);
        network = new SiteNetwork(database, registry, options.provider());
        DemandJudge judge = new DemandJudge(database, registry, patterns, site, options.provider());
        demandNetworks = new DemandNetworks(database, registry, judge, new AuditWriter(database, options.clock()));
        forecasts = new Forecasts(database, reader, series, patterns, network, site);
        decider = new Decider(
                database,
                registry,
                reader,
                series,
                patterns,
                network,
                site,
                options.provider(),
                options.cachedModels());
        PauseSwitch pauseSwitch = new PauseSwitch(database, site, audit);
        pauses = new Pauses(database, pauseSwitch, site, audit);
        ProposalWriter writer = new ProposalWriter(database, site, audit, pauseSwitch, this::announce);
        projector = new Projector(database, reader, forecasts, site);
        Proposer proposer = new Proposer(database, reader, decider, projector, writer, pauseSwitch, site);
        items = new Items(database, projector, site);
        needs = new Needs(database, site, audit);
        facts = new Facts(database, reader, patterns, proposer, projector, site, audit);
        company = new CompanyTotals(database, site);
        events = new PlannerEvents(database, proposer, site, audit);
        openOrders = new OpenOrders(database, reader, proposer, site, audit);
        groups = new RefreshingGroups(database, reader, site, audit, proposer);
        imports = new RefreshingImports(database, reader, site, audit, groups, options.importFolder(), proposer);
        models = new RefreshingModels(database, registry, new AuditWriter(database, options.clock()), proposer);
        TrainingJobs jobs = new TrainingJobs(database, options.clock());
        training = new Training(database, reader, decider, jobs, judge, demandNetworks, site, audit);
        workers = new WorkerDesk(
                jobs,
                new TrainingLeases(database, options.clock()),
                demandNetworks,
                patterns,
                site,
                proposer::refreshProposal);
        proposals = new Proposals(database, decider);
        approvals = new Approvals(database, writer, proposals, proposer, site, audit);
        urgentOrders = new UrgentOrders(database, new UrgentProposer(database, reader, decider, writer, site));
        policies = new PolicyChoices(database, reader, decider, proposer, site, audit);
        overview = new Overview(database);
        alerts = new Alerts(database, reader, writer, site);
        outbox = new Outbox(database, writer, proposer, pauseSwitch, site);
        supplierOrders = new SupplierOrders(database, outbox, audit);
        courier = new Courier(database, outbox, writer, pauseSwitch, site, options.erp(), sending);
        rehearsal = new Rehearsal(database, reader, proposer, site, audit);
        ErpImport erp = new ErpImport(database, site, audit, options.erp(), reading);
        runSteps = new RunSteps(
                database,
                site,
                audit,
                erp,
                new FolderPickUp(database, reader, site, audit, options.importFolder()),
                patterns,
                judge,
                proposer);
        runs = new Runs(database, site, erp, proposer, runSteps, () -> wake(Duty.RUNS));
        notifications = new Notifications(database, site, audit, new Digests(site, groups, runs, overview, pauses));
        backtestQueue = new BacktestQueue(database, reader, series, patterns, network, decider, site);
        backtests = new Backtests(database, reader, site, audit, () -> wake(Duty.BACKTESTS));
    }

    /** Ready for calls, but with nothing running in the background until {@link #start}. */
    public static Engine open(Database database, EngineOptions options) {
        return new Engine(database, options);
    }

    /** Starts the schedule, the shared runs, deliveries and back-tests. A run missed while no node was up starts now. */
    public synchronized void start() {
        if (background == null) {
            BackgroundWork started = new BackgroundWork(
                    database,
                    runSteps,
                    backtestQueue,
                    new RunReview(database, training),
                    courier,
                    options.threads(),
                    options.threadFactory(),
                    options.heartbeat());
            started.start();
            background = started;
        }
    }

    /**
     * Decides from this stock alone, as {@code jointly decide} does. No proposal is made, and none is counted.
     *
     * @param stock a level for every item of the group, and for no other
     * @param policy null for the group's own
     */
    public Explanation decide(String group, List<ItemStock> stock, @Nullable String policy) {
        return decider.decideOnce(group, stock, policy);
    }

    public Groups groups() {
        return groups;
    }

    public Imports imports() {
        return imports;
    }

    public Forecasts forecasts() {
        return forecasts;
    }

    public PlannerEvents events() {
        return events;
    }

    public Items items() {
        return items;
    }

    public Needs needs() {
        return needs;
    }

    public Facts facts() {
        return facts;
    }

    public CompanyTotals company() {
        return company;
    }

    public Models models() {
        return models;
    }

    /** For reading versions, manifests and the log. Make changes through {@link #models}. */
    public ModelRegistry registry() {
        return registry;
    }

    public Training training() {
        return training;
    }

    public DemandNetworks demandNetworks() {
        return demandNetworks;
    }

    public WorkerDesk workers() {
        return workers;
    }

    public PolicyChoices policies() {
        return policies;
    }

    public Runs runs() {
        return runs;
    }

    public Overview overview() {
        return overview;
    }

    public Alerts alerts() {
        return alerts;
    }

    public Proposals proposals() {
        return proposals;
    }

    public Approvals approvals() {
        return approvals;
    }

    public UrgentOrders urgentOrders() {
        return urgentOrders;
    }

    public Outbox outbox() {
        return outbox;
    }

    public SupplierOrders supplierOrders() {
        return supplierOrders;
    }

    public Notifications notifications() {
        return notifications;
    }

    public OpenOrders openOrders() {
        return openOrders;
    }

    public Pauses pauses() {
        return pauses;
    }

    public Backtests backtests() {
        return backtests;
    }

    public Site site() {
        return site;
    }

    public AuditTrail audit() {
        return audit;
    }

    /** Sends the outbox to the ERP's sink on the calling thread, with no wait for retries, and tells how many arrived. */
    public int deliverNow() {
        courier.hurry();
        return courier.deliverDue(() -> false);
    }

    /**
     * For demonstrations: gives an uploaded group that was never run a simulated past. Its stock is taken as that of
     * {@code weeks} weeks ago. Each week since is decided on the demand before it, the order is marked as simulated and
     * delivered, and the week's demand is met. The group is left with the stock that results. Nothing reaches an ERP.
     */
    public void rehearse(String group, int weeks, String actor) {
        rehearse(group, weeks, 0, actor);
    }

    /** The same, but orders that fall due in the last {@code lateWeeks} weeks do not arrive, and the stock never shows them. */
    public void rehearse(String group, int weeks, int lateWeeks, String actor) {
        rehearsal.play(group, weeks, lateWeeks, actor);
    }

    /** Why this node's latest call to the ERP, in either direction, failed. Empty once the ERP answers again. */
    public Optional<String> erpFault() {
        return reading.fault().or(sending::fault);
    }

    /** How many models this node holds in memory. */
    public int loadedModels() {
        return decider.loadedModels();
    }

    /** Stops the background work and frees the models. The database stays open. */
    @Override
    public synchronized void close() {
        BackgroundWork running = background;
        background = null;
        if (running != null) {
            running.close();
        }
        reading.close();
        sending.close();
        decider.close();
        network.close();
    }

    private void announce(Proposal proposal) {
        try {
            if (proposal.status() != Status.DELIVERED && proposal.status() != Status.FAILED) {
                projector.refresh(proposal.group());
            }
            options.listener().accept(proposal);
        } finally {
            // Last, so that the host hears of an approval before its delivery.
            if (proposal.status() == Status.APPROVED) {
                wake(Duty.DELIVERY);
            }
        }
    }

    private void wake(Duty duty) {
        BackgroundWork running = background;
        if (running != null) {
            running.wake(duty);
        }
    }
}
