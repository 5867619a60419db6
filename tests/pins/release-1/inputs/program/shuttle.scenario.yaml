# A rents 10 a period at 10, and opens with 10. B's 20 empties cost 2 each, and those past 4 a period pay a toll of 3.
# So profit is 300 - 20 * 2 - 12 * 3 = 224.
periods: 3
price_sensitivity: 0
repositioning_weight: 0.2
ports: { A: { stock: 10 }, B: { stock: 20 } }
groups: { all: { ports: [A, B], penalty: 0 } }
sailing_time: 1
cost: 10
demand: { mean: { A: { B: 10 } } }
prices: 10
rules:
  gate: { free: { B: 4 }, toll: 3 }
