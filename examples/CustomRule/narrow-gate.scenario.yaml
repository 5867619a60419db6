# Small enough to review as algebra. Both exporters need empties from the hub, whose gate is narrow.
periods: 2
repositioning_weight: 0.1
ports:
  Hub: { stock: 100 }
  East: { stock: 0 }
  West: { stock: 0 }
groups:
  all: { ports: [Hub, East, West], penalty: 0 }
cost: 10
sailing_time: { Hub: { East: 1, West: 1 }, East: { Hub: 1 }, West: { Hub: 1 } }
demand:
  mean: { East: { Hub: 40 }, West: { Hub: 40 } }
prices: 5
rules:
  gate_capacity: { empties: { Hub: 30 } }
