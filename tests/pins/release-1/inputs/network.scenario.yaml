format: 1
name: Three invented ports
periods: 6
price_sensitivity: 0.8
repositioning_weight: 0.4
ports: ports.csv
fleet: { periods_of_demand: 2 }
groups:
  east: { ports: [ALP, BET], penalty: 30 }
  west: { ports: [GAM], penalty: 70 }
sailing_time: sailing.tsv
cost: { file: costs.csv, value: Rate, decimal: comma }
demand:
  mean: { file: demand.xlsx, sheet: Mean }
  stddev: { ALP: { BET: 3, GAM: 8 }, GAM: { ALP: 2 } }
  volatility: 1.5
  series: series.csv
in_transit:
  - { to: GAM, arrives: 2, containers: 25 }
  - { to: ALP, arrives: 8, containers: 5 }
policy:
  review_period: 2
  supply_order: [{ from: GAM, to: ALP }, { from: BET, to: ALP }]
rules:
  vessel_capacity: { slots: { GAM: { ALP: [20, 0, 20, 20, 20, 20] } } }
  storage: { capacity: { BET: 200 }, cost: 0.5 }
  price_limits: { floor: { BET: { ALP: 12 } }, ceiling: 170 }
