"""Rule files: their schema, and how they are found, written out in full, checked and loaded.

`catalog.Rulebook` is the way in, and `index` finds the files. For one rule, `loader` runs these stages in order:

1. `writing_out` merges in the model rule, if the file adopts one. It then puts in the values of parameters, and the
   entries of shared files that take arguments.
2. `schema` validates the result, with the entries of `quantities`, `tables` and `definitions`.
3. `assembly` adds the plain shared files, and builds a `Rule` for each version.
4. `checking` finds the faults of each.

Later, `tailoring` cuts a rule down to what one filing uses.
"""
