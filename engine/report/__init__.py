"""A Calculation as text, HTML, PDF or a workbook."""
