"""What several figures share. The page imports every exhibit, so libraries load late here."""
