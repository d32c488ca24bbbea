"""The networks that S2G and S2G-PA grow from a formula."""
