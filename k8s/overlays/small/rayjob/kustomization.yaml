# One campaign on a Ray cluster of its own. Needs this overlay's MLflow and Secrets.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - ../../../rayjob
components:
  - ../ray
replacements:  # The cluster is copied into the job again, now that it is patched.
  - source: {kind: RayCluster, fieldPath: spec}
    targets:
      - select: {kind: RayJob}
        fieldPaths: [spec.rayClusterSpec]
