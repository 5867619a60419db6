# A scenario to start from. Check it with `ocrs check FILE`, and solve it with `ocrs solve FILE`.
# Times are in periods. Costs, penalties and prices are per container. These figures are invented.
format: 1
name: My network

periods: 26                  # the horizon: here, half a year in weeks
currency: USD
# calendar: { start: 2027-01-04, days: 7 }    # with this, tables may have dates, and times may be in days

ports:                       # stock: empties on hand. inland_time: periods a rental spends ashore at this end
  SHA: { name: Shanghai, inland_time: 1, stock: 1500 }
  SIN: { name: Singapore, inland_time: 1, stock: 700 }
  RTM: { name: Rotterdam, inland_time: 1, stock: 800 }

groups:                      # every port in exactly one. penalty: for each container the group ends up gaining
  asia: { ports: [SHA, SIN], penalty: 300 }
  europe: { ports: [RTM], penalty: 900 }

# A lane table is one number, a mapping origin -> destination -> value, or the path of a CSV or Excel file.
cost:                        # what you pay to ship one empty
  SHA: { SIN: 150, RTM: 450 }
  SIN: { SHA: 150, RTM: 375 }
  RTM: { SHA: 450, SIN: 375 }

sailing_time:                # the lanes are those listed here
  SHA: { SIN: 1, RTM: 4 }
  SIN: { SHA: 1, RTM: 3 }
  RTM: { SHA: 4, SIN: 3 }

market:
  price:                     # what a rental goes for today. A negative price is a credit to the renter
    SHA: { SIN: 180, RTM: 700 }
    SIN: { SHA: 120, RTM: 550 }
    RTM: { SHA: -60, SIN: 40 }
  elasticity: 1.5            # 1% on the price loses 1.5% of the demand. `ocrs fit` estimates it from past bookings
  headroom:                  # or else, the rise in price that would lose all demand. A credit needs one
    RTM: { SHA: 250, SIN: 200 }

demand:                      # per period, at the going price
  mean:
    SHA: { SIN: 30, RTM: 120 }
    SIN: { SHA: 25, RTM: 45 }
    RTM: { SHA: 40, SIN: 20 }
  stddev:                    # used by `solve --seed`, `simulate` and `study`
    SHA: { SIN: 5, RTM: 18 }
    SIN: { SHA: 4, RTM: 7 }
    RTM: { SHA: 6, SIN: 3 }

in_transit:                  # containers already on their way
  - { to: RTM, arrives: 2, containers: 120 }

# Remove the # to switch a rule on. `ocrs schema` describes them all.
# rules:
#   vessel_capacity: { slots: 50 }
#   storage: { capacity: 2000, cost: 2 }
