# For a shared cluster: up to 128 solves at once, on nodes set aside for timing.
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
        value: {limits.cpu: "144", limits.memory: 620Gi, requests.storage: 600Gi}
  - target: {kind: PersistentVolumeClaim, name: artifacts}
    patch: |
      - {op: replace, path: /spec/resources/requests/storage, value: 200Gi}
  - target: {kind: PersistentVolumeClaim, name: postgres|results|models}
    patch: |
      - {op: replace, path: /spec/resources/requests/storage, value: 100Gi}
