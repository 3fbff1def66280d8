"""Decides which rows of a table are experience, and whose.

`making` turns each row into a `Record` (in `record`), with the help of `cells` and `labels`. Then `intake.experience`
passes the records through the steps below, in this order. No step removes a record: it leaves one out by giving it a
fate, so that the account of the sheet can say what became of every row.

1. `placing` and `table_places` say whose each record is: the state's, the nation's, or another state's.
2. `undated` leaves out the rows without figures.
3. `totals` leaves out the sums of other rows. It comes early, since a total covers rows that later steps leave out.
   `summary_labels` reads what rows call themselves, `sums` adds them up, and `total_members` keeps what a total shows.
4. `picking` applies the user's `skip_rows`, and `undated` settles the rows without a period.
5. `keeping` applies the user's `keep`.
6. `other_states` leaves out other states' rows, or adds them up as the nation. `nation` sees that each state is in
   it once, and later that it lacks no period. `form_states` holds the states against those of a form.
7. `later` leaves out projections, and `hidden` asks about hidden rows.
8. `valuations` keeps the latest diagonal of a triangle, and `running_totals` turns running totals into amounts.
9. `blanks` asks about empty factors, and `joining` joins tables that give different figures of the same rows.
10. `versions`, `copies`, `repeats` and `overlaps` keep the same experience from counting twice.
11. `undated` refuses to add up rows that still have no period.
12. `state_within` asks whether the nation includes the state.
    `oddities` and `other_meanings` ask where figures or captions suggest that the table means something else.
    `explained_words` spares the user the captions that the table itself explains.
13. `reporting` enters each row in the account, and `pieces` hands those that count on to be gathered into years.

A step that is unsure asks through the `Inquiry`, and takes the first choice until the user answers. `answers` makes
the choices that end a period early.
"""
