# The five ports of Park & Moon (2025), with their imbalanced demand. Copy this file to start your own:
# `ocrs check FILE` finds every mistake, and `ocrs solve FILE` plans it.
# A period is four days. Money is in units of the cost of one empty move within Asia.
format: 1
name: Trans-Pacific

periods: 30
price_sensitivity: 1          # 0 to 1: the share of demand lost when a price reaches its cap
repositioning_weight: 0.5     # the share of a lane's cost that the lessor pays to move an empty

# stock: empties on hand. inland_time: periods that a rented container spends ashore at this end.
ports:
  NB: { name: Ningbo-Zhoushan, inland_time: 1, stock: 900 }
  SH: { name: Shanghai, inland_time: 1, stock: 900 }
  BS: { name: Busan, inland_time: 1, stock: 750 }
  VC: { name: Vancouver, inland_time: 1, stock: 300 }
  LA: { name: Los Angeles-Long Beach, inland_time: 1, stock: 400 }

# Every port is in one group, which pays its penalty for each container it has gained by the end.
groups:
  ningbo: { ports: [NB], penalty: 1 }
  shanghai: { ports: [SH], penalty: 1 }
  busan: { ports: [BS], penalty: 1 }
  north_america: { ports: [VC, LA], penalty: 2 }

# A lane table is one number, a mapping origin -> destination -> value, or the path of a CSV or Excel file.
cost:                         # of shipping one empty. It also caps the price of the reverse lane
  NB: { SH: 1, BS: 1, VC: 2, LA: 2 }
  SH: { NB: 1, BS: 1, VC: 2, LA: 2 }
  BS: { NB: 1, SH: 1, VC: 2, LA: 2 }
  VC: { NB: 2, SH: 2, BS: 2, LA: 1 }
  LA: { NB: 2, SH: 2, BS: 2, VC: 1 }

sailing_time:                 # in whole periods. The lanes are those listed here
  NB: { SH: 1, BS: 1, VC: 4, LA: 4 }
  SH: { NB: 1, BS: 1, VC: 4, LA: 4 }
  BS: { NB: 1, SH: 1, VC: 4, LA: 4 }
  VC: { NB: 4, SH: 4, BS: 4, LA: 2 }
  LA: { NB: 4, SH: 4, BS: 4, VC: 2 }

demand:                       # containers per period, at a price of zero
  mean:
    NB: { SH: 50, BS: 50, VC: 300, LA: 400 }
    SH: { NB: 50, BS: 50, VC: 300, LA: 400 }
    BS: { NB: 100, SH: 100, VC: 200, LA: 300 }
    VC: { NB: 30, SH: 30, BS: 20, LA: 10 }
    LA: { NB: 40, SH: 40, BS: 30, VC: 10 }
  stddev:                     # used by `solve --seed`, `simulate` and `study`
    NB: { SH: 6.57, BS: 6.57, VC: 48.38, LA: 64.5 }
    SH: { NB: 6.57, BS: 6.57, VC: 48.38, LA: 64.5 }
    BS: { NB: 13.14, SH: 13.14, VC: 32.25, LA: 48.38 }
    VC: { NB: 3.09, SH: 3.09, BS: 2.06, LA: 1.43 }
    LA: { NB: 4.12, SH: 4.12, BS: 3.09, VC: 1.43 }

# A running business has containers at sea: rentals heading east, and empties coming back.
in_transit:
  - { to: LA, arrives: 1, containers: 250 }
  - { to: LA, arrives: 3, containers: 500 }
  - { to: LA, arrives: 5, containers: 500 }
  - { to: VC, arrives: 2, containers: 350 }
  - { to: VC, arrives: 4, containers: 350 }
  - { to: VC, arrives: 6, containers: 350 }
  - { to: NB, arrives: 2, containers: 300 }
  - { to: NB, arrives: 4, containers: 300 }
  - { to: SH, arrives: 2, containers: 300 }
  - { to: SH, arrives: 4, containers: 300 }
  - { to: BS, arrives: 3, containers: 400 }

# Remove the # to fix prices, set a policy's levels or switch a rule on. `ocrs schema` describes every key.
# prices: 0.8
# policy:
#   review_period: 2
#   order_up_to: { NB: 1500 }
# rules:
#   vessel_capacity: { slots: 60 }
#   storage: { capacity: 2000, cost: 0.01 }
