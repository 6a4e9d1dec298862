"""The Dynamics tab: phase portraits, equilibria and bifurcations."""
