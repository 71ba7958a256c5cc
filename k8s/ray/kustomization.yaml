# Shared by the lab's standing cluster and by a RayJob's own.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - cluster.yaml
