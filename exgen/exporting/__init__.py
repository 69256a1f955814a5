"""The steps of exporting a class: as one page, as a SCORM package, or as Moodle questions."""
