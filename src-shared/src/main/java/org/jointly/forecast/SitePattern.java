package org.jointly.forecast;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;

/**
 * What a site's items share: the season, the lift of promotions, and how the methods are blended. {@link SiteSample}
 * works it out once a run. With it, any node can forecast a group from that group's history alone. It takes a few
 * kilobytes as JSON, whatever the site's size. Immutable.
 */
public final class SitePattern {
    private static final int FORMAT = 1;
    private static final ObjectMapper JSON = new ObjectMapper();

    /**
     * @param week the week as of which it was learned
     * @param groupCovariance of a group's season between years, by band
     * @param joined the weight of each further forecaster, by its name
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Learned(
            int format,
            int week,
            double[] lifts,
            SiteWeeks site,
            double[] groupCovariance,
            double[] itemCovariance,
            double[][] blend,
            double[] spread,
            double tailWeight,
            double[] comebacks,
            Map<String, Double> joined) {}

    final Learned learned;

    private SitePattern(Learned learned) {
        this.learned = learned;
    }

    static SitePattern of(
            int week,
            double[] lifts,
            SiteWeeks site,
            double[] groupCovariance,
            double[] itemCovariance,
            double[][] blend,
            double[] spread,
            double tailWeight,
            double[] comebacks) {
        return new SitePattern(new Learned(
                FORMAT,
                week,
                lifts,
                site,
                groupCovariance,
                itemCovariance,
                blend,
                spread,
                tailWeight,
                comebacks,
                Map.of()));
    }

    /** The Monday of the week as of which it was learned, from the weeks before. */
    public LocalDate week() {
        return Weeks.monday(learned.week());
    }

    /** The site's sales in the week of this day, against those of an average week of the year around it. NaN if unknown. */
    public double salesIndex(LocalDate day) {
        SiteWeeks site = learned.site();
        int t = Weeks.of(day) - site.first();
        return t >= 0 && t < site.sales().length && site.expected()[t] > 0
                ? site.sales()[t] / site.expected()[t]
                : Double.NaN;
    }

    /** The share of the blend that each further {@link Forecaster} has earned, by its name. */
    public Map<String, Double> joinedWeights() {
        return new LinkedHashMap<>(learned.joined());
    }

    /** The same pattern with these weights, such as those that were earned in an earlier week. */
    public SitePattern withJoinedWeights(Map<String, Double> weights) {
        if (weights.values().stream().anyMatch(weight -> !(weight >= 0 && weight <= 1))) {
            throw new IllegalArgumentException("The weights are " + weights + ", but each must be from 0 to 1.");
        }
        return new SitePattern(new Learned(
                FORMAT,
                learned.week(),
                learned.lifts(),
                learned.site(),
                learned.groupCovariance(),
                learned.itemCovariance(),
                learned.blend(),
                learned.spread(),
                learned.tailWeight(),
                learned.comebacks(),
                new TreeMap<>(weights)));
    }

    public String toJson() {
        try {
            return JSON.writeValueAsString(learned);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    /**
     * Reads what {@link #toJson} of this release wrote.
     *
     * @throws InputException if the text is anything else
     */
    public static SitePattern fromJson(String json) {
        String refusal = "The stored site pattern is damaged or from another release. Work it out again.";
        try {
            Learned read = JSON.reader()
                    .with(
                            DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
                            DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
                    .forType(Learned.class)
                    .readValue(json);
            if (read == null || !whole(read)) {
                throw new InputException(refusal);
            }
            return new SitePattern(read);
        } catch (JsonProcessingException e) {
            throw new InputException(refusal, e);
        }
    }

    private static boolean whole(Learned read) {
        return read.format() == FORMAT
                && read.lifts().length == PromotionLift.PRIOR.length
                && read.site().sales().length == read.site().expected().length
                && read.groupCovariance().length == YearlyEcho.BANDS
                && read.itemCovariance().length == YearlyEcho.BANDS
                && read.blend().length == LevelBlend.PRIOR.length
                && Arrays.stream(read.blend()).allMatch(row -> row != null && row.length == LevelBlend.PRIOR[0].length)
                && read.spread().length == Spread.PRIOR.length
                && read.tailWeight() >= 1
                && read.comebacks().length == Comebacks.PRIOR.length;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SitePattern that && toJson().equals(that.toJson());
    }

    @Override
    public int hashCode() {
        return toJson().hashCode();
    }

    @Override
    public String toString() {
        return "the site's pattern as of " + week();
    }
}
