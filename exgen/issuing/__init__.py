"""The steps of generating: draw the variants, render the pages, write the files."""
