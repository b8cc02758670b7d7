# The Academy's RSLN-2 parameters against its criteria. The 97.5% point at one year passes by less than 0.001.
kind: equity-calibration
criteria: academy-2005
model: {type: rsln2, preset: academy-2005}
