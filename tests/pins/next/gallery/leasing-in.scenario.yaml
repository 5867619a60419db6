# With none at B, the 10 are rented in periods 1 and 3: 200 - 20 = 180. The 8 that can be leased by period 2
# are rented in periods 2 and 4, and each gains 20 - 2 - 15 = 3. Profit: 180 + 24 = 204.
extends: shuttle.yaml
ports: { B: { stock: 0 } }
rules:
  leasing_in: { offered: { A: 4 }, fee: 15 }
