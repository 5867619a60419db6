# The network of Park & Moon (2025), Tables 2 to 5, as its experiment opens: nothing in transit,
# and stock in proportion to demand. park-moon-2025.study.yaml varies it.
extends: trans-pacific.scenario.yaml
name: Park & Moon (2025)
repositioning_weight: 1
ports:
  NB: { stock: !remove }
  SH: { stock: !remove }
  BS: { stock: !remove }
  VC: { stock: !remove }
  LA: { stock: !remove }
fleet: { periods_of_demand: 3 }
in_transit: []
policy:
  supply_order:
    - { from: LA, to: BS }
    - { from: VC, to: BS }
    - { from: LA, to: SH }
    - { from: VC, to: SH }
    - { from: LA, to: NB }
    - { from: VC, to: NB }
