apiVersion: v1
kind: Service
metadata: {name: sweep-aggregator}
spec:
  selector: {app: sweep-aggregator}
  ports: [{name: http, port: 8080}]
---
# A root has one writer, so there is one replica, and the old pod ends before the new one starts.
apiVersion: apps/v1
kind: StatefulSet
metadata: {name: sweep-aggregator}
spec:
  serviceName: sweep-aggregator
  selector:
    matchLabels: {app: sweep-aggregator}
  template:
    metadata:
      labels: {app: sweep-aggregator}
      annotations: {prometheus.io/scrape: "true", prometheus.io/port: "8080"}
    spec:
      automountServiceAccountToken: false
      securityContext: {runAsNonRoot: true, fsGroup: 1654}
      containers:
        - name: aggregator
          image: sweep
          args: [aggregator, --root, /results/studies, --listen, "0.0.0.0:8080", --patience, 10m, --log-format, json]
          env:
            - {name: SWEEP_BROKER, value: "amqp://sweep@sweep-rabbitmq:5672/sweep"}
            - {name: SWEEP_PASSWORD_FILE, value: /etc/sweep-secret/password}
          # A lost broker makes it unready. It reconnects by itself, so that is no reason to restart it.
          readinessProbe:
            httpGet: {path: /healthz, port: 8080}
          livenessProbe:
            tcpSocket: {port: 8080}
            initialDelaySeconds: 30
          resources:
            requests: {cpu: "1", memory: 2Gi}
          volumeMounts:
            - {name: results, mountPath: /results}
            - {name: password, mountPath: /etc/sweep-secret, readOnly: true}
      volumes:
        - {name: password, secret: {secretName: sweep-password}}
  volumeClaimTemplates:
    - metadata: {name: results}
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: {storage: 50Gi}
