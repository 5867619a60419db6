format: 1
extends: "cell.yaml"
ports:
  ALP: { name: Alpha, inland_time: 1, stock: 32.259305903978095 }
  BET: { name: Beta, inland_time: 0, stock: 31.32083764669493 }
  GAM: { name: Gamma, inland_time: 0, stock: 20.988768996778287 }
in_transit:
  - { to: ALP, arrives: 1, containers: 10.201789828446264 }
  - { to: ALP, arrives: 2, containers: 10.201789828446264 }
  - { to: ALP, arrives: 3, containers: 5.876515789062372 }
  - { to: BET, arrives: 1, containers: 12.304288927881332 }
  - { to: BET, arrives: 2, containers: 12.304288927881332 }
  - { to: GAM, arrives: 1, containers: 18.180804716943708 }
  - { to: GAM, arrives: 2, containers: 18.180804716943708 }
  - { to: GAM, arrives: 3, containers: 18.180804716943708 }
  - { to: ALP, arrives: 8, containers: 5 }
prices:
  ALP: { GAM: 142.6875 }
  BET: { ALP: 25.318384903754577 }
  GAM: { ALP: 77.17679125668714 }
