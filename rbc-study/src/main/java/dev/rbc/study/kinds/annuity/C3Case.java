package dev.rbc.study.kinds.annuity;

import dev.rbc.c3.capital.C3Assumptions;
import dev.rbc.c3.capital.Stress;
import dev.rbc.c3.policy.Product;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * One basis on which a {@code c3} study values its book: the study's own, or one of its {@code cases}.
 *
 * @param products empty for a case that leaves them as they are
 */
record C3Case(
        String name,
        Checked<C3Assumptions> assumptions,
        boolean toRunOff,
        List<Checked<Product>> products,
        Optional<Checked<Stress>> stress) {
    private static final List<String> SHARED = List.of(
            "funds", "correlation", "volatility_correlation", "academy_generator", "scenarios", "seed", "sampling");

    static C3Case base(Section study) {
        List<Checked<Product>> products = ProductKeys.readAll(study);
        return new C3Case("Base", C3Keys.read(study), C3Keys.toRunOff(study), products, Optional.empty());
    }

    /** Each case's keys lie over the study's, and each of its products' keys over that product's. */
    static List<C3Case> others(Section study) {
        Set<String> names = new HashSet<>();
        List<C3Case> cases = new ArrayList<>();
        for (Section own : study.sectionsOrNone("cases")) {
            String name = own.text("name", "Case " + (cases.size() + 1));
            if (!names.add(name)) {
                own.fault("name", "repeats " + name);
            }
            SHARED.stream()
                    .filter(own.keys()::contains)
                    .forEach(key -> own.fault(key, "belongs at the top level, since all cases share their scenarios"));
            Section keys = own.over(study);
            cases.add(new C3Case(
                    name, C3Keys.read(keys), C3Keys.toRunOff(keys), products(own, study), StressKeys.ofCase(own)));
        }
        return cases;
    }

    private static List<Checked<Product>> products(Section own, Section study) {
        if (!own.has("products")) {
            return List.of();
        }
        Map<String, Section> shared = study.namedSections("products");
        Map<String, Value> changed = own.section("products").entries();
        changed.forEach((name, value) -> {
            if (!shared.containsKey(name)) {
                value.fault("must be one of the study's products " + shared.keySet());
            }
        });
        List<Checked<Product>> products = new ArrayList<>();
        shared.forEach((name, keys) -> {
            Value change = changed.get(name);
            products.add(ProductKeys.read(
                    name, change == null ? keys : change.section().over(keys)));
        });
        return products;
    }
}
