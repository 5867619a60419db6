# A lessor with twelve ports and two types of container, planned from raw exports. Every figure is invented.
name: Twelve ports
calendar: { start: 2027-01-04 }
currency: USD
periods: 16
seasons: { winter: 2026-11-02, new year: 2027-01-18, spring: 2027-02-22 }

ports: ports.csv
sailing_time: schedule.csv
cost: slot-rates.csv
stock: { file: depots.csv, where: { Status: Available } }
in_transit: { file: on-hire.csv, port: Return depot }
demand:
  history: { file: bookings.csv, period: Pick-up, price: Rate, where: { Status: [Confirmed, Shipped] } }

groups:
  asia: { ports: [CNSHA, CNNGB, CNSZX, KRPUS, VNSGN, SGSIN], penalty: 0 }
  gulf: { ports: [AEJEA], penalty: 100 }
  europe: { ports: [NLRTM, DEHAM, ITGOA], penalty: 150 }
  america: { ports: [USLAX, USNYC], penalty: 150 }

# Going prices are those paid in the history. Towards Asia they are credits, which need a headroom in place of an elasticity.
market:
  elasticity: 1.6
  headroom:
    NLRTM: { CNSHA: 220, SGSIN: 220 }
    DEHAM: { CNSHA: 220 }
    ITGOA: { CNNGB: 220 }
    USLAX: { CNSHA: 200, KRPUS: 200 }
    USNYC: { CNNGB: 200 }
    AEJEA: { CNSHA: 160, SGSIN: 160 }

# The rush before the lunar new year, and the lull after it.
adjust:
  - { key: market.price, from: asia, season: new year, times: 1.15 }
  - { key: demand.mean, from: asia, first: 2027-01-18, last: 2027-02-07, times: 1.25 }
  - { key: demand.mean, from: asia, first: 2027-02-08, last: 2027-02-21, times: 0.6 }

rules:
  returns: { shares: [0.8, 0.15, 0.045] }        # on time, one week late, two weeks late; the rest is lost
  storage: { cost: 4 }
  slot_contracts:
    contracts:                                   # TEU a week, for both types together
      europe to asia: { lanes: [NLRTM>CNSHA, NLRTM>CNNGB, NLRTM>SGSIN, DEHAM>CNSHA, DEHAM>CNSZX, ITGOA>CNNGB], slots: 300 }
      america to asia: { lanes: [USLAX>CNSHA, USLAX>CNSZX, USLAX>KRPUS, USLAX>VNSGN, USNYC>CNNGB], slots: 260 }

types:
  20DC:
    aliases: [20GP, 22G1]
    rules:
      safety_stock: { level: { CNSHA: 120, CNNGB: 80, CNSZX: 80, KRPUS: 60 }, shortfall_cost: 40 }
      trading:
        buy_price: { CNSHA: 2250, CNNGB: 2250 }
        buy_limit: { CNSHA: 20, CNNGB: 10 }
        sell_price: { NLRTM: 1500, USLAX: 1450 }
        sell_limit: { NLRTM: 8, USLAX: 8 }
        end_value: { CNSHA: 1900, CNNGB: 1900, CNSZX: 1900, KRPUS: 1850, VNSGN: 1850, SGSIN: 1800,
                     AEJEA: 1650, NLRTM: 1500, DEHAM: 1500, ITGOA: 1500, USLAX: 1550, USNYC: 1450 }
  40HC:
    teu: 2
    aliases: [40HQ, 45G1]
    rules:
      safety_stock: { level: { CNSHA: 300, CNNGB: 150, CNSZX: 150, KRPUS: 100 }, shortfall_cost: 60 }
      trading:
        buy_price: { CNSHA: 3650, CNNGB: 3650 }
        buy_limit: { CNSHA: 30, CNNGB: 20 }
        sell_price: { NLRTM: 2450, USLAX: 2400 }
        sell_limit: { NLRTM: 12, USLAX: 12 }
        end_value: { CNSHA: 3100, CNNGB: 3100, CNSZX: 3100, KRPUS: 3000, VNSGN: 3000, SGSIN: 2950,
                     AEJEA: 2700, NLRTM: 2450, DEHAM: 2450, ITGOA: 2450, USLAX: 2500, USNYC: 2350 }
