extends: network.scenario.yaml
demand: !replace
  history: history.csv
rules: !remove
