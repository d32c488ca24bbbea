"""The paper's claims, in a file for each of its four theses, and the rules that decide them."""
