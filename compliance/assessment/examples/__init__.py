"""The examples inside a rule file: their cases, and what each expects."""
