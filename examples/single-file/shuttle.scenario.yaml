# Each rental must be brought back empty for 100, so the best price is halfway from there to the cap of 200.
periods: 10
repositioning_weight: 0.5
ports:
  Hamburg: { stock: 1000 }
  Gdansk: { stock: 1000 }
groups:
  germany: { ports: [Hamburg], penalty: 200 }
  poland: { ports: [Gdansk], penalty: 200 }
cost: 200
sailing_time: 1
demand:
  mean: { Hamburg: { Gdansk: 100 } }
