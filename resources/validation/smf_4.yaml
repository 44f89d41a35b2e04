# Sizes, masses and loads are from github.com/amaelkady/OpenSEES_Models_SMF (b5f8144), without the gravity framing.
version: 1
kind: frame
label: Elkady and Lignos, 4 stories
story_heights_m: [4.572, 3.9624, 3.9624, 3.9624]
bay_widths_m: [6.096, 6.096, 6.096]
floor_masses_kg: [326559, 321148, 321148, 303407]
floor_gravity_n: [3724051, 3696032, 3696032, 3280348]
steel: {expected_yield_mpa: 379.2, modulus_mpa: 199948}
beams: [W21x73, W21x73, W21x57, W21x57]
columns:
  - W24x103
  - W24x103
  - W24x103/W24x62
  - W24x62
doublers_mm: [[0, 7.9], [0, 7.9], [0, 7.9], [0, 7.9]]
reduced_beam_section: {start: 0.625, length: 0.75, cut: 0.25}
damping: {ratio: 0.02, modes: [1, 3]}
collapse: {drift: story, drift_limit: 0.15, slope_ratio: 0}
