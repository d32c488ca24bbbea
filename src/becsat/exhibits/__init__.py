"""A module for each figure and table: how it is drawn, and what the page says of it."""
