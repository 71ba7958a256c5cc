# For a shared cluster: up to 128 solves at once, on nodes set aside for timing.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - ../../base
patches:
  - target: {kind: RayCluster}
    patch: |
      - op: replace
        path: /spec/headGroupSpec/template/spec/containers/0/resources
        value: {requests: {cpu: "4", memory: 16Gi}, limits: {cpu: "4", memory: 16Gi}}
      - op: replace
        path: /spec/workerGroupSpecs/0/template/spec/containers/0/resources
        value: {requests: {cpu: "8", memory: 36Gi}, limits: {cpu: "8", memory: 36Gi}}
      - {op: replace, path: /spec/workerGroupSpecs/0/maxReplicas, value: 16}
      - op: add
        path: /spec/workerGroupSpecs/0/template/spec/nodeSelector
        value: {branchlab/solver: "true"}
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
