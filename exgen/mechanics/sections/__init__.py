"""Cross-sections of rectangles and circles: their properties, and a check of those."""
