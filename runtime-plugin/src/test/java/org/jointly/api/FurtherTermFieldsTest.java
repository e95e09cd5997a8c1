package org.jointly.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jointly.engine.group.FurtherTerms;
import org.jointly.engine.group.TermField;
import org.junit.jupiter.api.Test;

class FurtherTermFieldsTest {
    private final ObjectMapper json = new ObjectMapper();

    @Test
    void aChangeSetsWhatItNamesAndEndsWhatIsZero() throws IOException {
        FurtherTerms changes = json.readValue("""
                {"freight": 45, "lineCost": 0, "closures": "2026-W52",
                 "items": [{"sku": "OIL-1", "lostSaleCost": 6.5, "priceBreaks": "100=9.50"}]}""", FurtherTermFields.class).changes();

        assertThat(changes.group())
                .isEqualTo(Map.of(TermField.FREIGHT, "45", TermField.LINE_COST, "", TermField.CLOSURES, "2026-W52"));
        assertThat(changes.of("OIL-1"))
                .isEqualTo(Map.of(TermField.LOST_SALE_COST, "6.5", TermField.PRICE_BREAKS, "100=9.50"));
    }

    @Test
    void everyTermHasAFieldOfItsOwn() {
        FurtherTerms all = new FurtherTerms(numbered(TermField.OF_GROUP), Map.of("A", numbered(TermField.OF_ITEM)));

        assertThat(FurtherTermFields.of(all).changes()).isEqualTo(all);
    }

    private static Map<TermField, String> numbered(List<TermField> fields) {
        return fields.stream()
                .collect(Collectors.toMap(field -> field, field -> String.valueOf(1 + fields.indexOf(field))));
    }
}
