extends: network.scenario.yaml
period: 4
