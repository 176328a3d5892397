apiVersion: apps/v1
kind: Deployment
metadata: {name: sweep-worker}
spec:
  replicas: 2
  selector:
    matchLabels: {app: sweep-worker}
  template:
    metadata:
      labels: {app: sweep-worker}
    spec:
      automountServiceAccountToken: false
      securityContext: {runAsNonRoot: true}
      containers:
        - name: worker
          image: sweep
          args: [worker, --patience, 10m, --log-format, json]
          env:
            - {name: SWEEP_BROKER, value: "amqp://sweep@sweep-rabbitmq:5672/sweep"}
            - {name: SWEEP_PASSWORD_FILE, value: /etc/sweep-secret/password}
          # The worker takes its slots and its memory limit from these.
          resources:
            limits: {cpu: "4", memory: 8Gi}
          volumeMounts:
            - {name: password, mountPath: /etc/sweep-secret, readOnly: true}
      volumes:
        - {name: password, secret: {secretName: sweep-password}}
