"""The working of trusses, and of the load cases of virtual work and the force method."""
