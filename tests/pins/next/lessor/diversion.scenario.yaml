# What if ships between Asia and Europe go round the Cape?
extends: lessor.scenario.yaml
name: Round the Cape
adjust:
  - { key: sailing_time, from: asia, to: europe, add: 12 days }
  - { key: sailing_time, from: europe, to: asia, add: 12 days }
  - { key: cost, from: europe, to: asia, times: 1.4 }
