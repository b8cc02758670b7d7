package dev.rbc.c3.projection;

import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.checks.Warnings;
import dev.rbc.faults.InvalidInputException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Policies that are projected together, so that gains on one offset losses on another. Immutable and thread-safe. */
public final class Book implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int POLICIES_NAMED = 5;

    private final List<Policy> policies;
    private final SortedMap<String, List<Policy>> byProduct = new TreeMap<>();

    private Book(List<Policy> policies) {
        this.policies = policies;
        Set<String> ids = new HashSet<>();
        for (Policy policy : policies) {
            if (!ids.add(policy.id())) {
                throw new InvalidInputException(
                        "id", "must be different for each policy, but " + policy.id() + " is repeated");
            }
            String name = policy.product().name();
            List<Policy> others = byProduct.computeIfAbsent(name, unused -> new ArrayList<>());
            if (!others.isEmpty() && !others.get(0).product().equals(policy.product())) {
                throw new InvalidInputException(
                        "product",
                        "must have one set of terms for each name, but policies "
                                + others.get(0).id() + " and " + policy.id() + " differ on " + name);
            }
            others.add(policy);
        }
        byProduct.replaceAll((name, members) -> List.copyOf(members));
    }

    /** A book of these policies. No id may repeat, and products of one name must be equal. */
    public static Book of(Collection<Policy> policies) {
        return new Book(List.copyOf(policies));
    }

    /** A book of these policies. No id may repeat, and products of one name must be equal. */
    public static Book of(Policy... policies) {
        return new Book(List.of(policies));
    }

    /** The policies, in the order given. */
    public List<Policy> policies() {
        return policies;
    }

    /** The policies of one product, in the order given: none if the book does not have it. */
    public List<Policy> policies(String product) {
        return byProduct.getOrDefault(product, List.of());
    }

    /** The products of the policies, by name. */
    public List<Product> products() {
        return byProduct.values().stream()
                .map(members -> members.get(0).product())
                .toList();
    }

    /** The policy with an id, if there is one. */
    public Optional<Policy> policy(String id) {
        return policies.stream().filter(policy -> policy.id().equals(id)).findFirst();
    }

    /**
     * A sentence for each value of a product that is legal but unusual enough to be a slip, and likewise for the first
     * few policies that have any, with a count of the rest.
     *
     * @since 0.2
     */
    public List<String> warnings() {
        Warnings warnings = Warnings.collect();
        products().forEach(product -> warnings.within("Product " + product.name(), product.warnings()));
        int doubtful = 0;
        for (Policy policy : policies) {
            List<String> doubts = policy.warnings();
            if (!doubts.isEmpty() && ++doubtful <= POLICIES_NAMED) {
                warnings.within("Policy " + policy.id(), doubts);
            }
        }
        if (doubtful > POLICIES_NAMED) {
            warnings.add(
                    "In all, " + Warnings.amount(doubtful) + " policies have unusual values. Check the whole file.");
        }
        return warnings.list();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Book that && policies.equals(that.policies);
    }

    @Override
    public int hashCode() {
        return policies.hashCode();
    }

    @Override
    public String toString() {
        return "Book[" + policies.size() + " policies of " + byProduct.keySet() + "]";
    }
}
