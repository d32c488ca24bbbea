"""The functions that the rules call. Each is in a small module, so that an edit reruns little."""
