# The cap allows 24 empties, and each adds 10 - 2 to the 100 that A earns alone. Profit: 100 + 24 × 8 = 292.
extends: shuttle.yaml
rules:
  carbon_cap: { emission: 0.5, cap: 12 }
