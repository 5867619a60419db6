# A scenario to start from. Check it with `ocrs check FILE`, and solve it with `ocrs solve FILE`.
# Times are in periods. Costs, penalties and prices are per container, in one currency.
format: 1
name: My network

periods: 26                  # the horizon: here, half a year in weeks
price_sensitivity: 1         # 0 to 1: the share of demand lost when a price reaches its cap
repositioning_weight: 0.5    # the share of a lane's cost that you pay to move an empty

ports:                       # stock: empties on hand. inland_time: periods a rental spends ashore at this end
  SHA: { name: Shanghai, inland_time: 1, stock: 1500 }
  SIN: { name: Singapore, inland_time: 1, stock: 700 }
  RTM: { name: Rotterdam, inland_time: 1, stock: 800 }

groups:                      # every port in exactly one. penalty: for each container the group ends up gaining
  asia: { ports: [SHA, SIN], penalty: 300 }
  europe: { ports: [RTM], penalty: 900 }

# A lane table is one number, a mapping origin -> destination -> value, or the path of a CSV or Excel file.
cost:                        # of shipping one empty. It also caps the price of the reverse lane
  SHA: { SIN: 300, RTM: 900 }
  SIN: { SHA: 300, RTM: 750 }
  RTM: { SHA: 900, SIN: 750 }

sailing_time:                # the lanes are those listed here
  SHA: { SIN: 1, RTM: 4 }
  SIN: { SHA: 1, RTM: 3 }
  RTM: { SHA: 4, SIN: 3 }

demand:                      # per period, at a price of zero
  mean:
    SHA: { SIN: 80, RTM: 400 }
    SIN: { SHA: 60, RTM: 150 }
    RTM: { SHA: 120, SIN: 70 }
  stddev:                    # used by `solve --seed`, `simulate` and `study`
    SHA: { SIN: 12, RTM: 60 }
    SIN: { SHA: 9, RTM: 22 }
    RTM: { SHA: 18, SIN: 10 }

in_transit:                  # containers already on their way
  - { to: RTM, arrives: 2, containers: 120 }

# Remove the # to switch a rule on. `ocrs schema` describes them all.
# rules:
#   vessel_capacity: { slots: 50 }
#   storage: { capacity: 2000, cost: 2 }
