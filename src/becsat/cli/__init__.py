"""The `becsat` command."""
