"""Reads the two formats of an Excel file into sheets. `sheets.workbook` chooses between them."""
