"""Screen a list into an output folder: the record, the workbook and the reports."""
