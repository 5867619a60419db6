format: 1
name: Weights
base: history.scenario.yaml
training_draws: 2
test_draws: 2
seed: 5
warm_up: fleet-conserving
gap: 0.001
effort: 0.01
axes:
  repositioning_weight: [0.25, 0.5]
