package org.jointly.engine.decision;

import org.jointly.terms.BuyingTerms;
import java.time.LocalDate;
/**
 * The further terms under which a week was decided.
 *
 * @param week its Monday, which places it in the supplier's calendar
 */
public record WeekTerms(BuyingTerms buying, LocalDate week) {}
