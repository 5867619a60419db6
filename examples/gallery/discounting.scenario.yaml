# Money loses a fifth of its worth each period. Rentals earn 100 × (1 + 0.8 + 0.64 + 0.512) = 295.2,
# and empties cost 20 × (1 + 0.8 + 0.64) = 48.8. Profit: 246.4.
extends: shuttle.yaml
rules:
  discounting: { rate: 0.25 }
