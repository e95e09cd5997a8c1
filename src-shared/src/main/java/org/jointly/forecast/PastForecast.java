package org.jointly.forecast;

/**
 * One item as it stood in one past week, to be set against what it then sold.
 *
 * @param index the first week forecast, on the item's timeline
 * @param weight how much it counts in the site's record
 */
record PastForecast(LevelTracker tracker, int index, LevelState state, double weight) {}
