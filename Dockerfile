# One image for Ray's head and workers and for the MLflow server.
# The base needs Python 3.11 or later, bash and useradd.
ARG BASE_IMAGE=python:3.11-slim-bookworm
FROM ${BASE_IMAGE}

ENV PATH=/opt/venv/bin:$PATH \
    HOME=/home/branchlab \
    BRANCHLAB_CACHE_DIR=/var/cache/branchlab \
    BRANCHLAB_STATE_DIR=/var/lib/branchlab \
    PYTHONUNBUFFERED=1 \
    RAY_USAGE_STATS_ENABLED=0 \
    MLFLOW_DISABLE_TELEMETRY=true

COPY . /opt/branchlab
WORKDIR /opt/branchlab
RUN python -m venv /opt/venv \
    && pip install --no-cache-dir -c constraints.txt ".[server]" \
    && useradd --uid 1000 --create-home branchlab \
    && install -d -o branchlab -g branchlab "$BRANCHLAB_CACHE_DIR" "$BRANCHLAB_STATE_DIR"

USER 1000:1000
# Compiles for this processor and for its whole family, so that no node has to.
RUN python -m branchlab_rules.warming

CMD ["branchlab", "--help"]
