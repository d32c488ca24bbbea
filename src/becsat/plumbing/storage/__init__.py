"""Reading what people have, and writing what a run keeps."""
