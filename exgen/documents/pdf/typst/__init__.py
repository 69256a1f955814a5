"""PDFs by Typst: a page becomes plain data, which templates/typst lays out."""
