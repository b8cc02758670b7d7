"""Made-up products, each with its class for the standard projection. They reach for rare terms, not for realism."""
import random

# Each shape is a contract type or the living benefits of a product, of which the first is principal.
SHAPES = [
    ["lifetime"], ["term"], ["traditional"], ["hybrid"], ["accumulation"], ["ordinary"], ["simple_403b"], ["index_linked"],
    ["lifetime", "accumulation"], ["term", "traditional", "accumulation"], ["hybrid", "term"], ["traditional", "lifetime"],
    ["accumulation", "lifetime", "traditional"], ["lifetime", "traditional"], ["accumulation", "term"], ["hybrid", "accumulation"],
]
PRINCIPAL = {"lifetime": "withdrawal", "term": "withdrawal", "traditional": "traditional_income", "hybrid": "hybrid_income",
             "accumulation": "accumulation"}


class Dice(random.Random):
    def chance(self, probability):
        return self.random() < probability

    def rate(self, low, high):
        return round(self.uniform(low, high), 4)

    def some(self, probability, **keys):
        """Each of the keys, or not, so that defaults are tried too."""
        return {key: value for key, value in keys.items() if self.chance(probability)}


def make_product(dice, shape):
    charges = dice.rate(0.008, 0.025)
    product = {"maturity_age": dice.choice([85, 90, 95, 100]), "charges": charges, "revenue": round(charges * dice.uniform(0.1, 0.6), 4)}
    product |= dice.some(
        0.7, surrender_charges=dice.choice([[0.07, 0.06, 0.05, 0.04, 0.03, 0.02, 0.01], [0.08, 0, 0.04, 0], [0.05] * 12]),
        lapse_rate=dice.choice([dice.rate(0.01, 0.08), [0.02, 0.02, 0.03, 0.03, 0.04, 0.04, 0.05, 0.6, 0.05]]),
        dynamic_lapse=dice.some(0.6, upper=dice.rate(1, 2), lower=dice.rate(0.1, 0.9), slope=dice.rate(0.5, 2), trigger=dice.rate(0.8, 1.3)),
        partial_withdrawal_rate=dice.rate(0.005, 0.05), expense_per_policy=dice.randint(40, 300), expense_rate=dice.rate(0.0005, 0.003))
    product |= dice.some(0.4, expense_inflation=dice.rate(0, 0.04), ceded_share=dice.rate(0.1, 0.6))
    product_class = dice.some(0.3, administered=False, automatic_withdrawals=True, free_withdrawal=dice.rate(0.005, 0.03))

    if shape[0] in PRINCIPAL:
        product_class["living_benefit"] = PRINCIPAL[shape[0]]
    else:
        product_class["contract"] = shape[0]
    for part in shape:
        if part in ("lifetime", "term"):
            product["withdrawal_benefit"] = _withdrawal(dice, part == "term")
        elif part in ("traditional", "hybrid"):
            product["income_benefit"] = _income(dice, part == "hybrid")
            product_class |= dice.some(0.3, certain_years=dice.randint(0, 15))
        elif part == "accumulation":
            product["accumulation_benefit"] = _base(dice) | {"term_years": dice.randint(5, 20), "renews": dice.chance(0.4)}
    if "hybrid" in shape:
        product_class["withdrawal_limit"] = dice.rate(0.04, 0.07)
    if dice.chance(0.8):
        product["death_benefit"] = _death(dice, "withdrawal_benefit" in product)
    return product, product_class


def _base(dice, types=("return_of_premium", "rollup", "ratchet", "greater_of")):
    base = {"type": dice.choice(types)} | dice.some(0.5, reduction="dollar_for_dollar") | dice.some(0.7, fee=dice.rate(0.002, 0.02))
    if base["type"] != "return_of_premium":
        base |= dice.some(0.5, freeze_age=dice.randint(70, 85))
    if base["type"] in ("rollup", "greater_of"):
        base["rate"] = dice.rate(0.02, 0.07)
        base |= dice.some(0.4, compounding="simple", cap=dice.choice([1.5, 2, 3]), rollup_years=dice.randint(5, 20))
    return base


def _death(dice, has_withdrawal_benefit):
    benefit = _base(dice)
    if dice.chance(0.4):
        benefit |= {"earnings_share": dice.rate(0.2, 0.4)} | dice.some(0.5, earnings_cap=dice.rate(0.5, 2))
    return benefit | (dice.some(0.5, ends_when_empty=True) if has_withdrawal_benefit else {})


def _income(dice, hybrid):
    benefit = _base(dice, ("rollup", "greater_of")) | {"reduction": "dollar_for_dollar"} if hybrid else _base(dice)
    market = {"treasury_years": 10} | dice.some(0.7, spread=dice.rate(0, 0.01), certain_years=dice.randint(5, 15))
    return benefit | {
        "annuity_rate": dice.choice([dice.rate(0.04, 0.08), {"60": 0.045, "75": 0.06, "85": 0.09}]),
        "annuity_value": dice.choice([dice.rate(12, 20), {"60": 19, "90": 7}, market, market]),
        "election_rate": dice.rate(0.02, 0.3),
    } | dice.some(0.6, waiting_years=dice.randint(1, 12), first_election_age=dice.randint(55, 70), last_election_age=dice.randint(75, 90))


def _withdrawal(dice, has_term):
    benefit = _base(dice) | dice.some(0.5, utilisation=dice.rate(0.5, 1))
    benefit |= {"term_years": dice.randint(8, 20)} if has_term else dice.some(0.6, outlives_maturity=True)
    benefit |= dice.choice([{"withdrawal_rate": dice.rate(0.04, 0.09)}, {"withdrawal_rates_from_age": {"59": 0.04, "65": 0.05, "75": 0.065}}])
    return benefit | dice.choice([
        {}, {"start_age": dice.choice([60, 67, 75, "never"])},
        {"start_ages": {"62": 0.3, "70": 0.3, "76": 0.25, "never": 0.15}}, {"start_ages": {"60": 0.6, "68": 0.4}}])
