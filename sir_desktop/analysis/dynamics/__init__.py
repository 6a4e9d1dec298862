"""How the systems behave: phase portraits, equilibria, their stability, and bifurcations."""
