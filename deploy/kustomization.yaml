# kubectl apply -k deploy, once the secret `sweep-password` exists. See docs/cluster.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [kubernetes/rabbitmq.yaml, kubernetes/aggregator.yaml, kubernetes/worker.yaml]
configMapGenerator:
  - name: sweep-rabbitmq
    files: [rabbitmq/rabbitmq.conf, rabbitmq/with-login.sh]
images:
  # Where you pushed the image of deploy/Dockerfile.
  - {name: sweep, newName: registry.example.org/sweep, newTag: 0.1.0}
