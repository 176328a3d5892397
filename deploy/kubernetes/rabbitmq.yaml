apiVersion: v1
kind: Service
metadata: {name: sweep-rabbitmq}
spec:
  selector: {app: sweep-rabbitmq}
  ports: [{name: amqp, port: 5672}]
---
apiVersion: apps/v1
kind: StatefulSet
metadata: {name: sweep-rabbitmq}
spec:
  serviceName: sweep-rabbitmq
  selector:
    matchLabels: {app: sweep-rabbitmq}
  template:
    metadata:
      labels: {app: sweep-rabbitmq}
    spec:
      automountServiceAccountToken: false
      # On each mount the default policy would make the Erlang cookie group-readable, which Erlang refuses.
      securityContext: {runAsUser: 999, runAsGroup: 999, fsGroup: 999, fsGroupChangePolicy: OnRootMismatch}
      containers:
        - name: rabbitmq
          image: rabbitmq:3.13
          args: [sh, /etc/sweep/with-login.sh, rabbitmq-server]
          env:
            - {name: SWEEP_PASSWORD_FILE, value: /etc/sweep-secret/password}
          readinessProbe:
            tcpSocket: {port: 5672}
          resources:
            requests: {cpu: "1", memory: 2Gi}
          volumeMounts:
            - {name: data, mountPath: /var/lib/rabbitmq}
            - {name: configuration, mountPath: /etc/rabbitmq/conf.d/20-sweep.conf, subPath: rabbitmq.conf}
            - {name: configuration, mountPath: /etc/sweep}
            - {name: password, mountPath: /etc/sweep-secret, readOnly: true}
      volumes:
        - {name: configuration, configMap: {name: sweep-rabbitmq}}
        - {name: password, secret: {secretName: sweep-password}}
  volumeClaimTemplates:
    - metadata: {name: data}
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: {storage: 10Gi}
