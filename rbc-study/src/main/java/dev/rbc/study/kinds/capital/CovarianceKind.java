package dev.rbc.study.kinds.capital;

import dev.rbc.covariance.ActionLevel;
import dev.rbc.covariance.CovarianceFormula;
import dev.rbc.covariance.RiskBasedCapital;
import dev.rbc.covariance.RiskCharges;
import dev.rbc.covariance.RiskComponent;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Names;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.Value;
import dev.rbc.study.kinds.Job;
import dev.rbc.study.kinds.Starter;
import dev.rbc.study.kinds.StudyKind;
import dev.rbc.study.result.Axis;
import dev.rbc.study.result.BarChart;
import dev.rbc.study.result.Records;
import dev.rbc.study.result.Result;
import dev.rbc.study.result.Unit;
import java.util.List;
import java.util.Optional;

/** From risk components and adjusted capital to the action level. */
final class CovarianceKind implements StudyKind {
    @Override
    public String name() {
        return "covariance";
    }

    @Override
    public String summary() {
        return "Total capital, RBC ratio and action level from risk components";
    }

    @Override
    public Starter starter() {
        return Starter.of(getClass(), "covariance.yaml");
    }

    @Override
    public Job read(Section study) {
        Checked<RiskCharges> charges = study.variant("formula", CovarianceFormula.class)
                .map(formula -> charges(study, formula))
                .orElseGet(Checked::failed);
        Optional<Double> adjustedCapital = study.optional("adjusted_capital").map(Value::number);
        return () -> result(RiskBasedCapital.of(charges.get()), adjustedCapital);
    }

    private static Checked<RiskCharges> charges(Section study, CovarianceFormula formula) {
        RiskCharges usual = RiskCharges.builder(formula).build();
        RiskCharges.Builder builder = usual.toBuilder()
                .operationalRiskRate(study.rate("operational_risk_rate", usual.operationalRiskRate()))
                .controlLevelShare(study.rate("control_level_share", usual.controlLevelShare()));
        Section components = study.section("components");
        formula.components().forEach(component -> builder.amount(component, components.number(Names.of(component), 0)));
        return study.build(builder::build);
    }

    private static Result result(RiskBasedCapital capital, Optional<Double> adjustedCapital) {
        var result = new Result("Risk-based capital after covariance");
        result.text("formula", Names.of(capital.charges().formula()))
                .money("before_covariance", capital.beforeCovariance())
                .money("after_covariance", capital.afterCovariance())
                .money("operational_risk", capital.operationalRisk())
                .money("total", capital.total())
                .money("authorized_control_level", capital.authorizedControlLevel());
        result.headline("Total risk-based capital", capital.total(), Unit.MONEY)
                .headline("Authorized control level", capital.authorizedControlLevel(), Unit.MONEY);
        result.warnAll(adjustedCapital.map(capital::warnings).orElseGet(capital::warnings));
        adjustedCapital.ifPresent(amount -> addActionLevel(result, capital, amount));
        addComponents(result, capital);
        Records levels = result.list("action_levels");
        ActionLevel[] all = ActionLevel.values();
        for (int level = 1; level < all.length; level++) {
            double ratio = all[level - 1].leastRatio();
            levels.add()
                    .text("level", Names.of(all[level]))
                    .rate("below_ratio", ratio)
                    .money("below_capital", ratio * capital.authorizedControlLevel());
        }
        return result.note("A contribution is the amount times its marginal rate; contributions add up to the total.");
    }

    private static void addActionLevel(Result result, RiskBasedCapital capital, double adjustedCapital) {
        String level = Names.of(capital.actionLevel(adjustedCapital));
        result.money("adjusted_capital", adjustedCapital)
                .rate("rbc_ratio", capital.ratio(adjustedCapital))
                .text("action_level", level);
        result.headline("RBC ratio", capital.ratio(adjustedCapital), Unit.RATE)
                .headline("Action level", level.replace('_', ' '))
                .note("The trend test is not applied.");
    }

    private static void addComponents(Result result, RiskBasedCapital capital) {
        RiskCharges charges = capital.charges();
        List<RiskComponent> components = charges.formula().components();
        Records rows = result.list("components");
        for (RiskComponent component : components) {
            rows.add()
                    .text("component", component.symbol())
                    .text("risk", component.description())
                    .money("amount", charges.amount(component))
                    .number("marginal_rate", capital.marginalRate(component), Unit.FACTOR)
                    .money("contribution", capital.contribution(component))
                    .rate("marginal_share", capital.marginalShare(component));
        }
        List<String> symbols = components.stream().map(RiskComponent::symbol).toList();
        result.chart(new BarChart("Capital by component", Axis.of("Capital", Unit.MONEY), symbols)
                .bars(
                        "Before covariance",
                        components.stream().mapToDouble(charges::amount).toArray())
                .bars(
                        "Contribution to the total",
                        components.stream().mapToDouble(capital::contribution).toArray()));
    }
}
