# Runs the checkout's code in place of the image's. From the checkout's root:
#   ray job submit --runtime-env k8s/runtime-env.yaml -- python -m branchlab run jobs/demo.yaml
# Put no password here: Ray shows a job's environment to everyone who can list jobs.
working_dir: .
py_modules:
  - platform/branchlab
  - rules/branchlab_rules
  - generators/branchlab_generators
excludes: [".git", ".venv", ".*_cache", "__pycache__", "/dist", "/mlruns"]
