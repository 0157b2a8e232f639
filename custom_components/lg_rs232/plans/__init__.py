"""Several values for one TV, and how a scene becomes such a plan."""
