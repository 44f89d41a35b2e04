title: Frames that others modelled
summary: >-
  Parity tests the solver, and this tests the models that building files give. The 4- and 8-story frames and their
  OpenSees models are by Ahmed Elkady and Dimitrios Lignos (github.com/amaelkady/OpenSEES_Models_SMF). Their script
  makes the beams 1.4 times stiffer than bare steel, and gives the columns the hinges of beams. Our defaults do neither,
  so each frame is run with our options and with those two of theirs. The fragility of their model is from
  github.com/Johnsonlijian/zero-input-collapse-energy-barrier, and is not known to be peer reviewed. The SAC frame's
  period is from FEMA 355C. No whole concrete frame has been checked.

figures:
  published_frames: Our pushovers and our collapse fragility, with the values of the authors' models.

tables:
  analysis_outcomes: How the analyses ended.
