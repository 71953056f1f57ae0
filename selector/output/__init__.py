"""Screen a list into an output folder: the record, the workbook, the reports and the datasheets."""
