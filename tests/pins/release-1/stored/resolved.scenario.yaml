format: 1
name: Three invented ports
periods: 6
price_sensitivity: 0.8
repositioning_weight: 0.4
ports:
  ALP: { name: Alpha, inland_time: 1, stock: 90 }
  BET: { name: Beta, inland_time: 0, stock: 35 }
  GAM: { name: Gamma, inland_time: 0, stock: 40 }
groups:
  east: { ports: [ALP, BET], penalty: 30 }
  west: { ports: [GAM], penalty: 70 }
cost:
  ALP: { BET: 42.5, GAM: 160 }
  BET: { ALP: 55, GAM: 150 }
  GAM: { ALP: 190.25, BET: 175 }
sailing_time:
  ALP: { BET: 1, GAM: 2 }
  BET: { ALP: 1, GAM: 2 }
  GAM: { ALP: 2, BET: 2 }
demand:
  mean:
    ALP: { BET: 15, GAM: 46 }
    BET: { ALP: 9 }
    GAM: { ALP: 12 }
  stddev:
    ALP: { BET: 3, GAM: 8 }
    GAM: { ALP: 2 }
  volatility: 1.5
  series:
    ALP: { BET: [14, 18, 11, 16, 19, 13], GAM: [44, 51, 38, 60, 47, 42] }
    BET: { ALP: [9, 7, 12, 8, 10, 11] }
    GAM: { ALP: [13, 10, 15, 9, 12, 14] }
in_transit:
  - { to: GAM, arrives: 2, containers: 25 }
  - { to: ALP, arrives: 8, containers: 5 }
policy:
  review_period: 2
  supply_order:
    - { from: GAM, to: ALP }
    - { from: BET, to: ALP }
rules:
  price_limits:
    floor:
      BET: { ALP: 12 }
    ceiling: 170
  storage:
    capacity: { BET: 200 }
    cost: 0.5
  vessel_capacity:
    slots:
      GAM: { ALP: [20, 0, 20, 20, 20, 20] }
