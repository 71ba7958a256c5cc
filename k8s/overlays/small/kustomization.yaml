# For one workstation or a trial: up to 4 solves at once.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - ../../base
components:
  - ray
patches:
  - target: {kind: ResourceQuota}
    patch: |
      - op: replace
        path: /spec/hard
        value: {limits.cpu: "14", limits.memory: 44Gi, requests.storage: 50Gi}
