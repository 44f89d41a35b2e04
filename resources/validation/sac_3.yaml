# The Los Angeles frame of FEMA 355C, as its period was worked out there: on centre lines, without gravity load.
# Only that period is compared, so the yield stress is a placeholder.
version: 1
kind: frame
label: SAC Los Angeles, 3 stories
story_heights_m: [3.96, 3.96, 3.96]
bay_widths_m: [9.15, 9.15, 9.15]
floor_masses_kg: [487832, 487832, 528723]
floor_gravity_n: [0, 0, 0]
steel: {expected_yield_mpa: 345}
beams: [W33x118, W30x116, W24x68]
columns: [[W14x257, W14x311], [W14x257, W14x311], [W14x257, W14x311]]
joints: centre_lines
