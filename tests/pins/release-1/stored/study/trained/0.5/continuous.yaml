format: 1
extends: "cell.yaml"
ports:
  ALP: { name: Alpha, inland_time: 1, stock: 42.56312081460933 }
  BET: { name: Beta, inland_time: 0, stock: 18.841953615800406 }
  GAM: { name: Gamma, inland_time: 0, stock: 49.60392581196592 }
in_transit:
  - { to: ALP, arrives: 1, containers: 11.145098688315283 }
  - { to: ALP, arrives: 2, containers: 11.145098688315283 }
  - { to: ALP, arrives: 3, containers: 6.755573786011902 }
  - { to: BET, arrives: 1, containers: 0.1636111620605447 }
  - { to: BET, arrives: 2, containers: 0.1636111620605447 }
  - { to: GAM, arrives: 1, containers: 16.53933542362026 }
  - { to: GAM, arrives: 2, containers: 16.53933542362026 }
  - { to: GAM, arrives: 3, containers: 16.53933542362026 }
  - { to: ALP, arrives: 8, containers: 5 }
prices:
  ALP: { GAM: 155.24081420898474 }
  BET: { ALP: 26.157280603600157 }
  GAM: { ALP: 64.36418597862506 }
policy:
  order_up_to: { ALP: 0, BET: 0, GAM: 0 }
  reorder_point: { ALP: 0, BET: 0, GAM: 0 }
