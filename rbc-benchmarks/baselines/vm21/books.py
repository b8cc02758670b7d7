"""Writes a seeded, made-up study with its policies, mortality and scenario files."""
import csv
import json

import numpy as np

from . import tables
from .contract import BASE_COLUMNS, LIVING, rolls_up
from .products import SHAPES, Dice, make_product
from .study import read_rows

FUNDS = {"equity": (0.05, 0.22), "balanced": (0.04, 0.11), "bond": (0.03, 0.04)}  # yearly drift and volatility
MONTHS = 972  # a second life of 40 to the end of a table whose last age is 120
# Books take these in turn, so that four in a row have every choice that is made once for a whole study.
PLANS = [
    {"months": "run_off", "earned": "treasury", "tax_method": "macro", "cohort_step": 1, "extras": {"deferred_tax_cap"}},
    {"months": "run_off", "earned": "fund", "tax_method": "specific", "cohort_step": 2, "extras": {"hedge", "tables", "phase_in"}},
    {"months": 360, "earned": "list", "tax_method": "macro", "cohort_step": 3, "extras": {"hedge", "tables", "phase_in", "smoothing"}},
    {"months": 120, "earned": "level", "tax_method": "specific", "cohort_step": 1, "extras": {"capital_terms"}},
]


def write_book(folder, seed, policies, scenarios):
    """Gives the study's path. The products' shapes take turns, and a fifth of the policies share a product with another."""
    dice, plan = Dice(seed), PLANS[(seed - 1) % len(PLANS)]
    products, classes, rows = {}, {}, []
    distinct = policies - policies // 5
    for index in range(policies):
        name = f"p{index + 1 if index < distinct else dice.randint(1, distinct)}"
        if name not in products:
            products[name], classes[name] = make_product(dice, SHAPES[(seed * distinct + index) % len(SHAPES)])
        rows.append({"id": f"P{index + 1}", "product": name} | _policy(dice, products[name], classes[name]))
    write_rows(folder / "policies.csv", rows)
    _write_mortality(folder, dice)
    _write_scenarios(folder, np.random.default_rng(seed), scenarios)
    size = sum(row["count"] * sum(row[f"account_value_{fund}"] for fund in FUNDS) for row in rows) + 1000
    earned = {"treasury": {"treasury_years": 7, "spread": 0.008}, "fund": {"fund": "bond"}, "level": 0.035,
              "list": [dice.rate(0.01, 0.06) for _ in range(scenarios)]}
    study = {
        "kind": "c3", "rule": "vm21", "valuation_date": dice.choice(["2026-12-31", "2025-03-31", "2027-09-30"]),
        "policies": "policies.csv", "products": products, "months": plan["months"], "contract_reserves": True,
        "funds": {fund: {"type": "file", "file": f"{fund}.csv", "values": "monthly", "criteria": "none"} for fund in FUNDS},
        "treasury_yields": {"files": {"7": "yield7.csv", "10": "yield10.csv"}},
        "interest_rate": earned[plan["earned"]],
        "mortality": {"file": "company.csv", "improvement": "scale.csv", "table_year": 2015, "multiplier": dice.rate(0.8, 1.2)},
        "standard_projection": {
            "ten_year_treasury": dice.rate(0.01, 0.06), "rmd_age": dice.randint(70, 75), "cohort_step": plan["cohort_step"],
            "mortality": {"file": "prescribed.csv", "improvement": "scale.csv"}, "stand_in": True, "products": classes},
    } | _capital_keys(dice, size, plan)
    if "tables" in plan["extras"]:
        study["standard_projection"]["tables"] = _write_tables(folder, dice)
    path = folder / "study.yaml"
    path.write_text(json.dumps(study, indent=1))
    return path


def write_rows(path, rows):
    with open(path, "w", newline="") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(name for row in rows for name in row)))
        writer.writeheader()
        writer.writerows(rows)


def _capital_keys(dice, size, plan):
    # Specific recognition takes tax off the tail but not off the reserve, so at 21% these costly books would have no capital.
    keys = {"tax_method": plan["tax_method"], "tax_rate": 0.05 if plan["tax_method"] == "specific" else 0.21,
            "tax_reserve": round(size * dice.uniform(1.05, 1.3))}
    puts = [{"fund": "equity", "notional": round(size * 0.15), "strike": 0.9, "term_months": dice.randint(100, 400)},
            {"fund": "balanced", "notional": round(size * 0.1), "term_months": dice.randint(12, 100)}]
    phase_in = {"months_elapsed": 12, "new_reserve": round(size * 1.1), "old_reserve": round(size), "capital_change": round(size * 0.002)}
    extras = {
        "deferred_tax_cap": {"deferred_tax_cap": round(size * 0.005)},
        "hedge": {"hedge": {"type": "puts", "volatility": 0.16, "risk_free_rate": 0.04, "puts": puts}, "hedge_error": dice.rate(0.05, 0.6)},
        "phase_in": {"phase_in": phase_in | ({"period_months": 84} if "smoothing" in plan["extras"] else {})},
        "smoothing": {"smoothing": {"last_reserve": round(size), "last_capital": round(size * 0.02)}},
        "capital_terms": {"capital_level": 0.95, "capital_share": 0.3, "interest_risk_share": 0.2},
    }
    return keys | {key: value for name, extra in extras.items() if name in plan["extras"] for key, value in extra.items()}


def _write_tables(folder, dice):
    """Moves every prescribed rate and figure by a different amount, as several are equal in 2026 and could be mistaken for each other."""
    def moved(name, figure):
        return figure + dice.randint(1, 3) if name.endswith(("_year", "_age")) else round(figure * dice.uniform(0.8, 1), 6)

    for table in tables.TABLES:
        rows = read_rows(tables.built_in(table))
        key = next(iter(rows[0]))
        write_rows(folder / f"{table}.csv", [{name: cell if name == key else moved(table, float(cell)) for name, cell in row.items()} for row in rows])
    return {"edition": "made up"} | {table: f"{table}.csv" for table in tables.TABLES} | {name: moved(name, figure) for name, figure in tables.FIGURES.items()}


def _policy(dice, product, product_class):
    age, premium = dice.randint(48, 83), 1000 * dice.randint(30, 300)
    duration = dice.choice([dice.randint(0, 60), dice.randint(0, 220), 12 * dice.randint(0, 12)])
    row = {"sex": dice.choice("MF"), "age": age, "duration_months": duration, "premium": premium,
           "count": dice.choice([1, 1, 2.5]), "tax_qualified": dice.choice(["yes", "no"])}
    if dice.chance(0.3):
        row |= {"second_sex": dice.choice("MF"), "second_age": age + dice.randint(-8, 5)}
    account = premium * dice.choices([0, dice.uniform(0.02, 0.2), dice.uniform(0.4, 1.5)], [1, 2, 7])[0]
    mix = [dice.random() + 0.1, dice.choice([0, dice.random()]), dice.choice([0, dice.random()])]
    row |= {f"account_value_{fund}": round(account * share / sum(mix), 2) for fund, share in zip(FUNDS, mix)}

    benefits = {kind: product[f"{kind}_benefit"] for kind in BASE_COLUMNS if f"{kind}_benefit" in product}
    for kind, benefit in benefits.items():
        row[f"{BASE_COLUMNS[kind]}_base"] = round(premium * dice.uniform(0.8, 1.7), 2)
        if benefit["type"] == "greater_of":
            row[f"{BASE_COLUMNS[kind]}_ratchet_base"] = round(premium * dice.uniform(0.8, 1.7), 2)
    row["months_withdrawn"] = 0
    if ("withdrawal" in benefits or "withdrawal_limit" in product_class) and dice.chance(0.3):
        years_allowed = min(age, row.get("second_age", age)) - 60  # the first rate by age is at 59
        row["months_withdrawn"] = dice.randint(0, max(min(duration, 12 * years_allowed), 0))
    if product_class.get("contract") == "simple_403b":
        row["last_year_deposits"] = dice.randint(0, 12_000)
    return row | dice.some(0.15, **_own_terms(dice, product, benefits, row))


def _own_terms(dice, product, benefits, row):
    """Those that have exactly one place in the product."""
    def has_one_place(kinds):
        living = [kind for kind in kinds if kind in LIVING]
        return len(living or kinds) == 1

    terms = {"charges": round(product["charges"] + 0.003, 4), "policy_term_months": row["duration_months"] + dice.randint(30, 300)}
    if has_one_place(list(benefits)):
        terms["fee"] = dice.rate(0.002, 0.02)
    if has_one_place([kind for kind in benefits if rolls_up(benefits[kind])]):
        terms["rollup_rate"] = dice.rate(0.02, 0.07)
    if sum("term_years" in benefit for benefit in benefits.values()) == 1:
        terms["term_years"] = dice.randint(8, 20)
    if "withdrawal" in benefits:
        drawn = row.get("months_withdrawn", 0)
        terms["withdrawal_rate"] = dice.rate(0.04, 0.07)
        terms["withdrawal_start_age"] = row["age"] - drawn // 12 - 1 if drawn else dice.randint(55, 80)
    return terms


def _write_mortality(folder, dice):
    def write(name, last_age, rate, last_rate):
        rows = [{"age": age, "male": rate(age), "female": rate(max(age - 3, 0))} for age in range(last_age)]
        write_rows(folder / name, [*rows, {"age": last_age, "male": last_rate, "female": last_rate}])

    for name, level in (("company.csv", 4e-6), ("prescribed.csv", 3.3e-6)):
        last_age = dice.choice([110, 115, 120])
        write(name, last_age, lambda age: round(min(0.0005 + level * 1.122 ** age, 0.45), 6), last_rate=dice.choice([0.4, 1]))
    write("scale.csv", 120, lambda age: round(float(np.interp(age, [50, 80, 104], [0.01, 0.015, 0])), 4), last_rate=0)


def _write_scenarios(folder, generator, scenarios):
    def write(name, first, later):
        np.savetxt(folder / name, np.column_stack([np.full(scenarios, first), later]), fmt="%.8f", delimiter=",")

    shape = (scenarios, MONTHS)
    for fund, (drift, volatility) in FUNDS.items():
        write(f"{fund}.csv", 1, np.exp(generator.normal((drift - volatility ** 2 / 2) / 12, volatility / 12 ** 0.5, shape)))
    level = 0.04 * np.exp(0.8 * np.sin(np.cumsum(generator.normal(0, 0.05, shape), axis=1)))
    write("yield7.csv", 0.04, level)
    write("yield10.csv", 0.043, level + 0.003)
