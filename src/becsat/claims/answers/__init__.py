"""Each thesis's answer in words: three short sentences at most, the strongest evidence first."""
