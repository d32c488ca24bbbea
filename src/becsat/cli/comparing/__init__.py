"""`becsat compare`: how two runs differ, from what they have already written."""
