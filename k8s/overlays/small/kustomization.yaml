# For one workstation or a trial: up to 4 solves at once.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - ../../base
patches:
  - target: {kind: RayCluster}
    patch: |
      - op: replace
        path: /spec/headGroupSpec/template/spec/containers/0/resources
        value: {requests: {cpu: "1", memory: 4Gi}, limits: {cpu: "1", memory: 4Gi}}
      - {op: replace, path: /spec/workerGroupSpecs/0/maxReplicas, value: 2}
  - target: {kind: ResourceQuota}
    patch: |
      - op: replace
        path: /spec/hard
        value: {limits.cpu: "14", limits.memory: 44Gi, requests.storage: 50Gi}
