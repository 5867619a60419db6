# No ship leaves B in period 2, so A has nothing to rent in period 3. Profit: 300 - 40 = 260.
extends: shuttle.yaml
rules:
  sailing_days: { sails: { B: { A: [1, 3] } } }
