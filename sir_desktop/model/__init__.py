"""Compartments, couplings and the integrator: arrays in, arrays out."""
