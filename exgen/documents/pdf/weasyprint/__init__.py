"""PDFs by WeasyPrint, from the same templates as the pages of --format html."""
