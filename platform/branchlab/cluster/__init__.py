"""The Ray actor pool. No other package imports Ray."""

import os

# Ray reads these when it is imported, so they cannot wait until it starts.
os.environ.setdefault("RAY_ENABLE_UV_RUN_RUNTIME_ENV", "0")  # Workers use this very environment.
if not os.environ.get("RAY_ADDRESS"):
    # Keeps an embedded Ray on loopback; otherwise it aims at a public DNS server to learn its address.
    os.environ["RAY_ENABLE_WINDOWS_OR_OSX_CLUSTER"] = "0"
