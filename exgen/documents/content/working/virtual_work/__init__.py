"""The working of virtual work, which the force method also uses."""
