"""An independent stiffness solver that checks every other method."""
