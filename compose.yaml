# A cluster on one machine. See docs/cluster.md.
#   export SWEEP_PASSWORD='one of your own'
#   docker compose up --build --scale worker=2
name: sweep

x-sweep: &sweep
  build: {context: ., dockerfile: deploy/Dockerfile}
  init: true
  environment:
    SWEEP_BROKER: amqp://sweep@rabbitmq:5672/sweep
    SWEEP_PASSWORD_FILE: /run/secrets/password
  secrets: [password]
  cap_drop: [ALL]
  stop_grace_period: 30s
  depends_on:
    rabbitmq: {condition: service_healthy}

services:
  rabbitmq:
    image: rabbitmq:3.13
    # RabbitMQ files its data under the host's name.
    hostname: rabbitmq
    user: rabbitmq
    command: [sh, /etc/sweep/with-login.sh, rabbitmq-server]
    environment:
      SWEEP_PASSWORD_FILE: /run/secrets/password
    secrets: [password]
    ports: ["127.0.0.1:5672:5672"]
    volumes:
      - broker:/var/lib/rabbitmq
      - ./deploy/rabbitmq/rabbitmq.conf:/etc/rabbitmq/conf.d/20-sweep.conf:ro
      - ./deploy/rabbitmq/with-login.sh:/etc/sweep/with-login.sh:ro
    healthcheck:
      test: [CMD, rabbitmq-diagnostics, -q, check_port_connectivity]
      interval: 10s
      timeout: 20s
      start_period: 2m
    restart: unless-stopped

  aggregator:
    <<: *sweep
    command: [aggregator, --root, /results, --listen, "0.0.0.0:8080", --patience, 10m]
    ports: ["127.0.0.1:8080:8080"]
    volumes: ["results:/results"]
    healthcheck:
      test: [CMD, curl, --fail, --silent, "http://127.0.0.1:8080/healthz"]
      interval: 5s
      timeout: 5s
      start_period: 1m
    restart: unless-stopped

  worker:
    <<: *sweep
    command: [worker, --patience, 10m]
    restart: unless-stopped

  coordinator:
    <<: *sweep
    command: [submit, "/studies/${STUDY:-source-distance.yaml}", --wait, --patience, 10m]
    volumes: ["${STUDIES:-./studies}:/studies:ro"]
    depends_on:
      aggregator: {condition: service_healthy}

secrets:
  password: {environment: SWEEP_PASSWORD}

volumes:
  broker:
  results:
