# Sizes, masses and loads are from github.com/amaelkady/OpenSEES_Models_SMF (b5f8144), without the gravity framing.
version: 1
kind: frame
label: Elkady and Lignos, 8 stories
story_heights_m: [4.572, 3.9624, 3.9624, 3.9624, 3.9624, 3.9624, 3.9624, 3.9624]
bay_widths_m: [6.096, 6.096, 6.096]
floor_masses_kg: [326559, 321148, 321148, 321148, 321148, 321148, 321148, 303407]
floor_gravity_n: [3724051, 3696032, 3696032, 3696032, 3696032, 3696032, 3696032, 3280348]
steel: {expected_yield_mpa: 379.2, modulus_mpa: 199948}
beams: [W30x108, W30x116, W30x116, W27x94, W27x94, W27x84, W27x84, W21x68]
columns:
  - [W24x146, W24x192]
  - [W24x146, W24x192]
  - [W24x146/W24x131, W24x192/W24x176]
  - [W24x131, W24x176]
  - [W24x131, W24x176/W24x131]
  - W24x131
  - W24x131/W24x94
  - W24x94
doublers_mm: [[0, 9.7], [1.5, 11.2], [1.5, 16], [0, 7.9], [0, 14.2], [0, 11.2], [0, 14.2], [0, 7.9]]
reduced_beam_section: {start: 0.625, length: 0.75, cut: 0.25}
damping: {ratio: 0.02, modes: [1, 3]}
collapse: {drift: story, drift_limit: 0.15, slope_ratio: 0}
