"""What `compare_engines.py` and `scaling.py` time: jamb as a process, and the other engines."""
