package org.jointly.bsde;

/**
 * Links the networks' numbers, which are all near 1, to money and stock. With u = (x − centre) / scale:
 *
 * <pre>
 * H(x) = rate / r − c·x + money × valueNet(u)
 * G(x) = −c + money × gradientNet(u) / (scale √items)
 * rate = the heuristic's yearly cost + money × λ × a learned number
 * </pre>
 */
final class NetworkUnits {
    final Diffusion diffusion;
    final LearningSettings settings;
    final ReferenceRegion region;
    final double money;
    /** e^(−rT). */
    final double endDiscount;
    /** (1 − e^(−rT)) / r: the worth of one unit of money a year over a path. */
    final double annuity;

    private final double startingRate;

    NetworkUnits(Diffusion diffusion, GuidingHeuristic guide, LearningSettings settings) {
        this.diffusion = diffusion.adjusted(settings);
        this.settings = settings;
        this.region = new ReferenceRegion(diffusion, guide, settings);
        this.money = guide.costUnit(diffusion);
        this.endDiscount = Math.exp(-diffusion.interestRate() * settings.horizon());
        this.annuity = -Math.expm1(-diffusion.interestRate() * settings.horizon()) / diffusion.interestRate();
        this.startingRate = guide.yearlyCost();
    }

    int items() {
        return diffusion.items();
    }

    /** The rate in money a year, given the learned number. */
    double rate(double learned) {
        return startingRate + money * settings.orderRate() * learned;
    }

    /** The learned number that gives a rate in money a year. */
    double learnedRate(double rate) {
        return (rate - startingRate) / (money * settings.orderRate());
    }

    /** What one unit of the learned number adds to a path's slack. */
    double slackPerRate() {
        return settings.orderRate() * annuity;
    }

    /** What one unit of the learned number adds to H. */
    double valuePerRate() {
        return settings.orderRate() / diffusion.interestRate();
    }

    /** The factor from the gradient network's output to {@link #money} units for each unit of stock. */
    double gradientScale(int item) {
        return 1 / (region.scale[item] * Math.sqrt(items()));
    }

    /** The loss is {@code penaltyWeight × mean(slack₊²) − rewardWeight × mean(H(x₀))}, both in {@link #money} units. */
    double penaltyWeight(double penalty) {
        double scaled = settings.costScale() * money;
        return penalty * scaled * scaled * damping(penalty);
    }

    double rewardWeight(double penalty) {
        return (settings.paperLoss() ? 1 : 1 - endDiscount) * settings.costScale() * money * damping(penalty);
    }

    /** Dividing the loss by √β keeps the gradient's size steady as β rises, which Adam's running averages need. */
    private double damping(double penalty) {
        return settings.paperLoss() ? 1 : 1 / Math.sqrt(penalty);
    }
}
