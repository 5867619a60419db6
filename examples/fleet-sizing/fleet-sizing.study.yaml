# How many containers are worth owning? Run: ocrs study fleet-sizing.study.yaml --out results
name: Fleet sizing
base: ../../models/park-moon-2025.base.yaml

training_draws: 5
test_draws: 10
methods: [optimal, planned-flow, rolling]

axes:
  moves:
    at full cost: { repositioning_weight: 1 }
    at half cost: { repositioning_weight: 0.5 }
  fleet.periods_of_demand: [0.5, 1, 1.5, 2, 3]
