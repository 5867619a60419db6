# Half of what reaches B waits a period there, so only 5 are back at A for period 3.
# 35 are rented and 25 empties sail: 350 - 50 = 300.
extends: shuttle.yaml
rules:
  repair_delay: { damaged: { B: 0.5 }, takes: 1 }
