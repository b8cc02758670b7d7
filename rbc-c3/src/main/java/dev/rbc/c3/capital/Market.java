package dev.rbc.c3.capital;

import dev.rbc.c3.hedging.MarketPath;
import dev.rbc.c3.kernel.Discounting;
import dev.rbc.c3.kernel.FundBlock;
import dev.rbc.faults.InvalidInputException;
import java.util.Optional;

/**
 * The funds and interest rates of a block of scenarios. Not thread-safe.
 *
 * @param discounting as the rule has it
 * @param afterTax for specific tax recognition
 */
record Market(FundBlock funds, Discounting discounting, Optional<Discounting> afterTax) {
    static Market of(C3Model model, int capacity) {
        C3Assumptions assumptions = model.assumptions();
        FundBlock funds = new FundBlock(model.scenarios(), assumptions.months(), capacity);
        return new Market(
                funds,
                new Discounting(funds, assumptions.interestRate(), model.projectionTaxRate()),
                assumptions.recognisesTax()
                        ? Optional.of(new Discounting(funds, assumptions.interestRate(), assumptions.taxRate()))
                        : Optional.empty());
    }

    void load(int first, int count) {
        if (first != funds.first() || count != funds.count()) {
            funds.load(first, count);
            discounting.load();
            afterTax.ifPresent(Discounting::load);
        }
    }

    /** One scenario, by its place in the block. */
    MarketPath path(int place) {
        return new MarketPath() {
            @Override
            public int months() {
                return funds.months();
            }

            @Override
            public double factor(String fund, int month) {
                int index = funds.funds().indexOf(fund);
                if (index < 0) {
                    throw new InvalidInputException("fund", "must be one of " + funds.funds() + ", but was " + fund);
                }
                return funds.factors(index, month)[place];
            }

            @Override
            public double earnedRate(int month) {
                return discounting.rates(month)[place];
            }
        };
    }
}
