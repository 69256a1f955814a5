"""Slope-deflection and moment distribution for frames of horizontal and vertical members."""
