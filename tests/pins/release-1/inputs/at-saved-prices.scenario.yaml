extends: network.scenario.yaml
prices: ../stored/plan/prices.csv
rules:
  whole_containers: {}
