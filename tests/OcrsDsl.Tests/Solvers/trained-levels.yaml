# A cell of the published study after training, rounded: balanced demand, half-price moves, and (s,S) levels.
format: 1
periods: 30
price_sensitivity: 1
repositioning_weight: 0.5
ports:
  NB: { name: Ningbo-Zhoushan, inland_time: 1, stock: 357 }
  SH: { name: Shanghai, inland_time: 1, stock: 357 }
  BS: { name: Busan, inland_time: 1, stock: 235 }
  VC: { name: Vancouver, inland_time: 1, stock: 73 }
  LA: { name: Los Angeles-Long Beach, inland_time: 1, stock: 105 }
groups:
  ningbo: { ports: [NB], penalty: 1 }
  shanghai: { ports: [SH], penalty: 1 }
  busan: { ports: [BS], penalty: 1 }
  north_america: { ports: [VC, LA], penalty: 2 }
cost:
  NB: { SH: 1, BS: 1, VC: 2, LA: 2 }
  SH: { NB: 1, BS: 1, VC: 2, LA: 2 }
  BS: { NB: 1, SH: 1, VC: 2, LA: 2 }
  VC: { NB: 2, SH: 2, BS: 2, LA: 1 }
  LA: { NB: 2, SH: 2, BS: 2, VC: 1 }
sailing_time:
  NB: { SH: 1, BS: 1, VC: 4, LA: 4 }
  SH: { NB: 1, BS: 1, VC: 4, LA: 4 }
  BS: { NB: 1, SH: 1, VC: 4, LA: 4 }
  VC: { NB: 4, SH: 4, BS: 4, LA: 2 }
  LA: { NB: 4, SH: 4, BS: 4, VC: 2 }
demand:
  mean:
    NB: { SH: 50, BS: 50, VC: 300, LA: 400 }
    SH: { NB: 50, BS: 50, VC: 300, LA: 400 }
    BS: { NB: 100, SH: 100, VC: 200, LA: 300 }
    VC: { NB: 75, SH: 75, BS: 50, LA: 10 }
    LA: { NB: 100, SH: 100, BS: 75, VC: 10 }
  stddev:
    NB: { SH: 6.57, BS: 6.57, VC: 48.38, LA: 64.5 }
    SH: { NB: 6.57, BS: 6.57, VC: 48.38, LA: 64.5 }
    BS: { NB: 13.14, SH: 13.14, VC: 32.25, LA: 48.38 }
    VC: { NB: 7.72, SH: 7.72, BS: 5.14, LA: 1.43 }
    LA: { NB: 10.29, SH: 10.29, BS: 7.72, VC: 1.43 }
  volatility: 2
in_transit:
  - { to: NB, arrives: 1, containers: 181.30 }
  - { to: NB, arrives: 2, containers: 181.26 }
  - { to: NB, arrives: 3, containers: 181.26 }
  - { to: NB, arrives: 4, containers: 110 }
  - { to: NB, arrives: 5, containers: 106 }
  - { to: NB, arrives: 6, containers: 106 }
  - { to: SH, arrives: 1, containers: 179 }
  - { to: SH, arrives: 2, containers: 179 }
  - { to: SH, arrives: 3, containers: 179 }
  - { to: SH, arrives: 4, containers: 110 }
  - { to: SH, arrives: 5, containers: 105 }
  - { to: SH, arrives: 6, containers: 105 }
  - { to: BS, arrives: 1, containers: 191 }
  - { to: BS, arrives: 2, containers: 190 }
  - { to: BS, arrives: 3, containers: 190 }
  - { to: BS, arrives: 4, containers: 141 }
  - { to: BS, arrives: 5, containers: 84 }
  - { to: BS, arrives: 6, containers: 84 }
  - { to: VC, arrives: 1, containers: 153 }
  - { to: VC, arrives: 2, containers: 153 }
  - { to: VC, arrives: 3, containers: 153 }
  - { to: VC, arrives: 4, containers: 153 }
  - { to: VC, arrives: 5, containers: 150 }
  - { to: VC, arrives: 6, containers: 150 }
  - { to: LA, arrives: 1, containers: 214 }
  - { to: LA, arrives: 2, containers: 214 }
  - { to: LA, arrives: 3, containers: 214 }
  - { to: LA, arrives: 4, containers: 214 }
  - { to: LA, arrives: 5, containers: 210 }
  - { to: LA, arrives: 6, containers: 210 }
prices:
  NB: { SH: 0.50, BS: 0.48, VC: 1.55, LA: 1.55 }
  SH: { NB: 0.50, BS: 0.48, VC: 1.55, LA: 1.55 }
  BS: { NB: 0.53, SH: 0.53, VC: 1.57, LA: 1.57 }
  VC: { NB: 0.52, SH: 0.52, BS: 0.51, LA: 0.54 }
  LA: { NB: 0.52, SH: 0.52, BS: 0.51, VC: 0.54 }
policy:
  review_period: 1
  order_up_to: { NB: 887, SH: 753, BS: 1031.78, VC: 0, LA: 0 }
  reorder_point: { NB: 844, SH: 750, BS: 1026, VC: 0, LA: 0 }
  supply_order:
    - { from: LA, to: BS }
    - { from: VC, to: BS }
    - { from: LA, to: SH }
    - { from: VC, to: SH }
    - { from: LA, to: NB }
    - { from: VC, to: NB }
