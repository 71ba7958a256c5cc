import os

# Before Numba is imported: compiled rules check their array bounds in every test.
os.environ["NUMBA_BOUNDSCHECK"] = "1"
