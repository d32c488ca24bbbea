"""The paper's figures, and the user's files."""
