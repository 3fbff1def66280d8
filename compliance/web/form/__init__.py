"""A standard's form, which Prepare and the workbench share: its fields, and the filing that they stand for."""
