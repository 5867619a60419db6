# Solve with --model fixed_quantity. A is below 5 after each period's rentals, so it orders a lot of 10 even in the last.
# Profit: 400 - 4 × 20 = 320.
extends: shuttle.yaml
policy: { reorder_point: { A: 5, B: 0 } }
