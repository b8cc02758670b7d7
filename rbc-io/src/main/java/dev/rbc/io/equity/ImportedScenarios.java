package dev.rbc.io.equity;

import dev.rbc.c3.equity.ImportedFund;
import dev.rbc.c3.equity.ImportedYields;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * What a {@link ScenarioImport} read. All have the same number of scenarios. Immutable and thread-safe.
 *
 * @param funds by name, in the order asked for
 * @param yields empty if none was asked for
 * @since 0.2
 */
public record ImportedScenarios(Map<String, ImportedFund> funds, Optional<ImportedYields> yields) {
    /** Copies the map, keeping its order. */
    public ImportedScenarios {
        funds = Collections.unmodifiableMap(new LinkedHashMap<>(funds));
    }
}
