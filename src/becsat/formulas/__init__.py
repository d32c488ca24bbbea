"""Formulas and circuits: types, generators, readers and encodings."""
