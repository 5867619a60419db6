# The experiment of Park & Moon (2025): seven settings by twelve cases, 84 cells.
format: 1
name: Park & Moon (2025)
base: park-moon-2025.base.yaml

training_draws: 10
test_draws: 30
seed: 1
warm_up: published

axes:
  price_sensitivity: [1, 0.75, 0.5, 0.25]
  repositioning_weight: [1, 0.75, 0.5, 0.25]
  case:
    # Stable demand. The base is imbalanced; balanced demand has more coming back from North America.
    1:
      fleet: { periods_of_demand: 2 }
      demand: &balanced
        mean: { VC: { NB: 75, SH: 75, BS: 50 }, LA: { NB: 100, SH: 100, BS: 75 } }
        stddev: { VC: { NB: 7.72, SH: 7.72, BS: 5.14 }, LA: { NB: 10.29, SH: 10.29, BS: 7.72 } }
    2: { fleet: { periods_of_demand: 3 }, demand: *balanced }
    3: { fleet: { periods_of_demand: 4 }, demand: *balanced }
    4: { fleet: { periods_of_demand: 2 } }
    5: { fleet: { periods_of_demand: 3 } }
    6: { fleet: { periods_of_demand: 4 } }
    # The same six, with twice the standard deviation.
    7: { fleet: { periods_of_demand: 2 }, demand: { <<: *balanced, volatility: 2 } }
    8: { fleet: { periods_of_demand: 3 }, demand: { <<: *balanced, volatility: 2 } }
    9: { fleet: { periods_of_demand: 4 }, demand: { <<: *balanced, volatility: 2 } }
    10: { fleet: { periods_of_demand: 2 }, demand: { volatility: 2 } }
    11: { fleet: { periods_of_demand: 3 }, demand: { volatility: 2 } }
    12: { fleet: { periods_of_demand: 4 }, demand: { volatility: 2 } }

# The paper varies each of these with the other at 1.
one_at_a_time: [price_sensitivity, repositioning_weight]
