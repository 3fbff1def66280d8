"""Terminal text, CSV, JSON, HTML, PDF, Word, charts and workbooks. Knows no document."""
