extends: network.scenario.yaml
prices: 20
rules:
  min_service: { share: 1 }
