package dev.rbc.study.kinds.cell;

import dev.rbc.horbc.cell.CellAssumptions;
import dev.rbc.horbc.coverage.Category;
import dev.rbc.horbc.deviations.ClaimDistribution;
import dev.rbc.horbc.deviations.PublishedDistribution;
import dev.rbc.horbc.mapping.SizedCell;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Doubts;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.Value;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Reads cells that are run at several sizes. Claims that several cells share are read once. */
final class SizedCellKeys {
    private final CellKeys common = new CellKeys();
    private final Map<Value, Checked<ClaimDistribution>> claimsRead = new HashMap<>();
    private final Checked<List<Long>> sharedLives;

    SizedCellKeys(Section study, Collection<Section> cells) {
        if (cells.stream().anyMatch(cell -> !cell.has("lives"))) {
            sharedLives = lives(study);
        } else {
            sharedLives = Checked.failed();
            Doubts.refuse(study, "when every cell has its own", "lives");
        }
    }

    Checked<SizedCell> read(Section keys) {
        Checked<List<Long>> lives = keys.has("lives") ? lives(keys) : sharedLives;
        Optional<Category> category = keys.optional("category").map(value -> value.choice(Category.class));
        Doubts.refuse(keys, "here: each size's come from its portfolio", "expected_claims");
        CellAssumptions.Builder cell = common.allButPortfolio(keys);
        Value portfolio = keys.get("portfolio");
        Checked<SizedCell> sized = portfolio.isList()
                ? fromTables(keys, cell, portfolio, lives)
                : fromClaims(keys, cell, portfolio, lives);
        return keys.build(() -> category.map(sized.get()::withCategory).orElseGet(sized::get));
    }

    private static Checked<List<Long>> lives(Section keys) {
        List<Long> lives =
                keys.get("lives").list().stream().map(Value::longInteger).toList();
        return keys.build(() -> {
            SizedCell.checkLives(lives);
            return lives;
        });
    }

    private Checked<SizedCell> fromClaims(
            Section keys, CellAssumptions.Builder cell, Value portfolio, Checked<List<Long>> lives) {
        Checked<ClaimDistribution> claims = claimsRead.computeIfAbsent(portfolio, SizedCellKeys::claims);
        Optional<ClaimDistribution> read = claims.valid() ? Optional.of(claims.get()) : Optional.empty();
        cell.stopLossFactor(CellKeys.stopLossFactor(keys, claims.valid(), read));
        return build(keys, cell, claims.valid() && lives.valid(), () -> SizedCell.of(cell, claims.get(), lives.get()));
    }

    private static Checked<ClaimDistribution> claims(Value portfolio) {
        if (!portfolio.isSection()) {
            portfolio.fault("is of one size, so it cannot be run at several. Give one life's claims, as in"
                    + " {claims: claims.csv}, or list a built-in name for each of lives");
            return Checked.failed();
        }
        Doubts.refuse(portfolio.section(), "here: list the sizes under lives, at the top of the study", "lives");
        return ClaimsKeys.read(portfolio.section());
    }

    private static Checked<SizedCell> fromTables(
            Section keys, CellAssumptions.Builder cell, Value portfolio, Checked<List<Long>> lives) {
        List<String> names = portfolio.list().stream().map(Value::text).toList();
        cell.stopLossFactor(CellKeys.stopLossFactor(keys, true, Optional.empty()));
        List<Long> sizes = lives.orElse(List.of());
        boolean paired = lives.valid() && names.size() == sizes.size();
        if (!paired && lives.valid()) {
            portfolio.fault("must name a table for each of the " + sizes.size() + " lives, but names " + names.size());
        }
        return build(
                keys,
                cell,
                paired,
                () -> SizedCell.of(
                        sizes,
                        size -> cell.portfolioFrom(PublishedDistribution.portfolio(names.get(sizes.indexOf(size))))
                                .build()));
    }

    /** Without its sizes or portfolio, the cell's other faults are still found. */
    private static Checked<SizedCell> build(
            Section keys, CellAssumptions.Builder cell, boolean whole, Supplier<SizedCell> maker) {
        if (whole) {
            return keys.build(maker);
        }
        keys.build(cell::build);
        return Checked.failed();
    }
}
