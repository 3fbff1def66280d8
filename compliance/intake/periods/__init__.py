"""Finds which months each row covers, and later gathers the rows into years.

The package acts twice. While records are made, before any row is left out, it dates the rows:

1. `dating` chooses where the periods come from: a first and a last month, columns of periods, or else the headings.
2. `from_columns` walks down columns of periods, and gives each row its own period or the one above it. `carrying`
   tells it which rows belong to the period above, and `outline` which rows of a pivot table break down which.
3. `resolving` turns each label of a `column` into months. It hands dates to `dates`, and named years to `years`. Both
   go by `title_hints` and `caption_hints`, and ask the user what those leave open.

That gives a `RowPeriod` (in `of_rows`) for each row. Once the `rows` package has decided which rows count:

4. `gathering` adds up the records of one period, and rolls months and quarters up into years.
5. `fitting` holds those years against the ones that the standard counts.
"""
