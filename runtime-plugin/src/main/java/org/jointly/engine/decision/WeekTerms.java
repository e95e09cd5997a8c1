package org.jointly.engine.decision;

import java.time.LocalDate;
import org.jointly.terms.BuyingTerms;

/**
 * The further terms under which a week was decided.
 *
 * @param week its Monday, which places it in the supplier's calendar
 */
public record WeekTerms(BuyingTerms buying, LocalDate week) {}
