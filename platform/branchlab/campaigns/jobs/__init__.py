"""The job file: the sections that kinds share, reading it, and loading what it names."""
