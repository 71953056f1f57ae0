"""Views of a Decision: terminal, JSON, workbook and PDF. They hold no engineering."""
