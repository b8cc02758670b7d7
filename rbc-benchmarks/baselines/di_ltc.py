"""NumPy baseline for the DI/LTC ruin model. Run it to time the LTC small block: di_ltc.py [SCENARIOS]"""
import sys
import time

import numpy as np

LTC_2003 = dict(
    target_loss_ratio=0.75, standard_deviation=0.118, serial_correlation=0.0,
    high_reprice_ratio=0.8625, low_reprice_ratio=0.60, high_phase_in=0.40, low_phase_in=0.20,
    phase_in_delay=2.0, pre_tax_profit=0.11, tax_rate=0.35, tax_recognition=1.0,
    loss_ratio_floor=0.0, loss_ratio_cap=3.0, seasoning_years=10, horizon_years=5, cap_surplus=False,
)
CHUNK = 16_384  # keeps the working arrays in cache


def surplus_needed(a, normals):
    """Least starting surplus that survives each scenario; normals is years x scenarios."""
    target, rho = a["target_loss_ratio"], a["serial_correlation"]
    lag, part = int(a["phase_in_delay"]), a["phase_in_delay"] % 1
    shock = a["standard_deviation"] * np.sqrt(1 - rho * rho)
    history = [np.full(normals.shape[1], target)] * (lag + 1)
    deviate, tested = 0.0, []
    for year, z in enumerate(normals):
        deviate = rho * deviate + shock * z if rho else shock * z
        pricing = (1 - part) * history[-lag] + part * history[-lag - 1] if part else history[-lag]
        share = a["high_phase_in"] * (pricing > a["high_reprice_ratio"]) \
            + a["low_phase_in"] * (pricing < a["low_reprice_ratio"])
        premium = 1 + share * (pricing / target - 1)
        history.append(np.clip(history[-1] / premium + deviate, a["loss_ratio_floor"], a["loss_ratio_cap"]))
        if year >= a["seasoning_years"]:
            tested.append((history[-1], premium))
    after_tax = 1 - a["tax_rate"] * a["tax_recognition"]
    need = worst = 0.0
    for loss_ratio, premium in reversed(tested):
        need = np.maximum(0, (need - (a["pre_tax_profit"] + target - loss_ratio) * after_tax) * premium)
        if a["cap_surplus"]:
            worst = np.maximum(worst, need)
    return worst if a["cap_surplus"] else need


def simulate(a, scenarios, seed=1):
    rng, years = np.random.default_rng(seed), a["seasoning_years"] + a["horizon_years"]
    sizes = [min(CHUNK, scenarios - i) for i in range(0, scenarios, CHUNK)]
    return np.concatenate([surplus_needed(a, rng.standard_normal((years, n))) for n in sizes])


def required_surplus(a, scenarios, ruin_probability=0.05, seed=1):
    return float(np.quantile(simulate(a, scenarios, seed), 1 - ruin_probability, method="inverted_cdf"))


if __name__ == "__main__":
    count = int(sys.argv[1]) if len(sys.argv) > 1 else 5_000_000
    start = time.perf_counter()
    answer = required_surplus(LTC_2003, count)
    print(f"required surplus {answer:.4f}; {(time.perf_counter() - start) / count * 1e9:.0f} ns per scenario")
