# Of the 30 empties, 20 are past the silver tier and 5 past the gold. Profit: 340 + 20 × 0.5 + 5 × 1 = 355.
extends: shuttle.yaml
rules:
  volume_tiers:
    lanes: [{ from: B, to: A }]
    tiers:
      silver: { above: 10, rebate: 0.5 }
      gold: { above: 25, rebate: 1 }
