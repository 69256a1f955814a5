"""Pages as HTML: worksheets, keys, feedback, the check page and the class report."""
