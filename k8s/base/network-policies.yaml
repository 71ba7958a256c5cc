# Nothing gets in, and nothing leaves the namespace but name look-ups. The policies below add to that.
# People connect with `kubectl port-forward`, to which no policy applies.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: default
spec:
  podSelector: {}
  policyTypes: [Ingress, Egress]
  egress:
    - to:
        - podSelector: {}
    - to:
        - namespaceSelector:
            matchLabels: {kubernetes.io/metadata.name: kube-system}
      ports:
        - {protocol: UDP, port: 53}
        - {protocol: TCP, port: 53}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: postgres
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: postgres}
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector:
            matchLabels: {app.kubernetes.io/name: mlflow}
      ports:
        - {port: 5432}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: mlflow
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: mlflow}
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector:
            matchLabels: {ray.io/node-type: head}
        - podSelector:
            matchLabels: {app.kubernetes.io/name: mlflow-account}
      ports:
        - {port: 5000}
---
# Ray's nodes talk to each other on ports that they choose at run time.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: ray-nodes
spec:
  podSelector:
    matchLabels: {ray.io/is-ray-node: "yes"}
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector:
            matchLabels: {ray.io/is-ray-node: "yes"}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: ray-head
spec:
  podSelector:
    matchLabels: {ray.io/node-type: head}
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - namespaceSelector:  # The KubeRay operator follows a RayJob's status.
            matchLabels: {kubernetes.io/metadata.name: kuberay}
        - podSelector:
            matchLabels: {app.kubernetes.io/name: ray-submitter}
      ports:
        - {port: 8265}
  # The autoscaler calls the Kubernetes API. A policy sees the port on which the API server itself listens,
  # not its service's 443. These are the usual ones; ../api-server-policy.tmpl adds the one your cluster uses.
  egress:
    - ports:
        - {port: 443}
        - {port: 6443}
        - {port: 8443}
        - {port: 16443}
