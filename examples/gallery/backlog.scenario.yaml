# The 10 containers are rented in period 1, and are back in period 3. Half of period 2's customers are still waiting.
# Profit: 100 + 5 × (10 - 2) = 140.
extends: shuttle.yaml
ports: { B: { stock: 0 } }
demand: { mean: { A: { B: [10, 10, 0, 0] } }, series: { A: { B: [10, 10, 0, 0] } } }
rules:
  backlog: { patience: 0.5 }
