"""Individual structural mechanics worksheets, worked keys and marking."""
