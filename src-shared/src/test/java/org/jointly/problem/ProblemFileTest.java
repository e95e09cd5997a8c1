package org.jointly.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemFileTest {
    private static final String ONE_ITEM = """
            {"name": "one", "orderCost": 50, "interestRate": 0.05, "items": [
              {"sku": "00123", "unitCost": 1, "holdingCost": 2, "backlogCost": 50,
               "demand": {"distribution": "negative-binomial", "mean": 40, "variance": 400}}]}
            """;

    @Test
    void everyFieldSurvivesWritingAndReading() {
        Problem problem = new Problem(
                "all",
                80,
                0.07,
                List.of(
                        new Item("a", 1.5, 2, 30, Demand.poisson(12).withStep(0.5), new ItemTerms(3, 6, 10, 0.2, 0.01)),
                        Item.of("<b>=1+1", 0, 1, 9, Demand.empirical(List.of(0.0, 7.0), List.of(3.0, 1.0)))),
                new OrderTerms(20, 500, 3, 900),
                List.of(List.of(6.0, 2.0), List.of(2.0, 477.75)));

        assertThat(ProblemFile.parse(ProblemFile.toJson(problem))).isEqualTo(problem);
    }

    @Test
    void empiricalDemandGetsItsYearlyMoments() {
        Demand demand = Demand.empirical(List.of(0.0, 4.0), List.of(3.0, 1.0));

        assertThat(demand.mean()).isEqualTo(52);
        assertThat(demand.variance()).isEqualTo(3 * 52);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "holdingCost": 2     | "holdingCost": -0.5           | item 1 (sku 00123): holdingCost is -0.5, but must be above 0
            "holdingCost": 2     | "holdingCost": 1e999          | holdingCost is Infinity
            "holdingCost": 2     | "holdingCost": "2"            | must be a number
            "holdingCost": 2     | "holdingcost": 2              | unknown field "holdingcost"
            "backlogCost": 50    | "backlogCost": 0.01           | cheapest never to buy
            "variance": 400      | "variance": 30                | variance is 30, but must be above 40
            "orderCost": 50,     | "formatVersion": 2,           | format version 2
            "orderCost": 50,     | "description": "",            | orderCost is missing
            "interestRate": 0.05 | "interestRate": 5             | 0.05 is 5%
            "unitCost": 1        | "unitCost": 1, "unitCost": 2  | not valid JSON at line 2
            "name": "one"        | "covariance": [[1, 2]]        | not 1 by 1
            """)
    void badInputIsRefusedWithItsPlaceAndValue(String good, String bad, String message) {
        assertThatThrownBy(() -> ProblemFile.parse(ONE_ITEM.replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void contradictoryTermsAreRefused() {
        Item crate = new Item("crate", 2, 1, 20, Demand.poisson(100), new ItemTerms(0, 12, 30, 5, 0));
        Problem problem = Problem.of("terms", 50, 0.05, List.of(crate));

        assertThatThrownBy(() -> problem.withTerms(new OrderTerms(0, 179, 0, 0)))
                .hasMessageContaining("smallest order of sku crate (36 units)");
        assertThatThrownBy(() -> problem.withTerms(new OrderTerms(100, 0, 0, 59)))
                .hasMessageContaining("worth at most 96.00");
        assertThatThrownBy(() -> problem.withTerms(new OrderTerms(0, 0, 4, 0)))
                .hasMessageContaining("no item has a volume");
    }

    @Test
    void impossibleCorrelationsAreRefused() {
        Item item = Item.of("a", 1, 1, 9, Demand.poisson(1));
        Problem problem = Problem.of("two", 5, 0.05, List.of(item, Item.of("b", 1, 1, 9, Demand.poisson(1))));

        assertThatThrownBy(() -> problem.withCovariance(List.of(List.of(1.0, 1.2), List.of(1.2, 1.0))))
                .hasMessageContaining("positive semi-definite");
    }

    @Test
    void differenceIgnoresDemandButNotTerms() {
        Problem problem = ProblemFile.parse(ONE_ITEM);
        Item item = problem.items().get(0);

        assertThat(problem.differenceFrom(problem.withItems(List.of(item.withDemand(Demand.poisson(9))))))
                .isEmpty();
        assertThat(problem.differenceFrom(problem.withItems(List.of(item.withTerms(new ItemTerms(2, 0, 0, 0, 0))))))
                .hasValue("the supplier's terms for item 00123 changed");
    }
}
