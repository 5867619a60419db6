format: 1
name: Three invented ports
periods: 6
price_sensitivity: 0.8
repositioning_weight: 0.25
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
    ALP: { GAM: 48 }
    BET: { ALP: 6.666666666666667 }
    GAM: { ALP: 11 }
  stddev:
    ALP: { GAM: 7 }
    BET: { ALP: 6.110100926607787 }
    GAM: { ALP: 2.6457513110645907 }
  volatility: 1
in_transit:
  - { to: GAM, arrives: 2, containers: 25 }
  - { to: ALP, arrives: 8, containers: 5 }
policy:
  review_period: 2
  supply_order:
    - { from: GAM, to: ALP }
    - { from: BET, to: ALP }
