title: Your buildings

figures:
  pushover_ida_fragility: The frame's pushover and IDA, and its collapse fragility by each method.
  cloud_fragility_damage: The capacity curve, its cloud and fragilities, and the energy damage index.
  portfolio: Each building's drift and probability of collapse.

tables:
  design: Sections and check ratios by story. A ratio passes at 1 or less.
  modes: Periods, participation and mode shapes.
  pushover: The pushover curve.
  collapse_comparison: Collapse fragility, risk and run time by full IDA and by each shortcut.
  equivalent_system: The equivalent oscillator.
  cloud: The oscillator's response to each unscaled record.
  safety_checks: Factored demands and capacities.
  damage_index: The performance point and the energy damage index.
  portfolio: Each building's results, and any warning about it.
  analysis_outcomes: How every analysis ended.
  warnings: What is in doubt about the table of buildings.
