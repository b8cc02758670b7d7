# The Academy's whole factor method. The grid holds only the nodes that the 2005 report prints, and the
# policies are made up to lie among them. For a real book, use the Academy's file of 80,640 nodes.
kind: c3-factors
title: Roll-up death benefits by the Academy's factors
academy_grid: data/academy-2005-nodes.csv
basis: capital
policies: c3-factor-method.csv
fund_classes: {bonds: fixed_income, stocks: diversified_equity, growth: aggressive_equity}
products:
  rollup:
    charges: 2.65%
    revenue: 1.5%
    surrender_charges: [7%, 6%, 5%, 4%, 3%, 2%, 1%]
    lapse_rate: 6%
    expense_per_policy: 85
    fixed_fee: 30
    maturity_age: 95
    death_benefit: {type: rollup, rate: 5%, cap: 2.5, freeze_age: 80}
