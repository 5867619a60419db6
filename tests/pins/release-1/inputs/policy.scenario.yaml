extends: network.scenario.yaml
prices: { ALP: { BET: 35, GAM: 130 }, BET: { ALP: 25 }, GAM: { ALP: 60 } }
policy:
  reorder_point: { GAM: 0 }
rules:
  vessel_capacity: !remove
  min_service: { share: { GAM: { ALP: 0.5 } } }
  charter: { allowance: { GAM: 10 }, fee: 120 }
