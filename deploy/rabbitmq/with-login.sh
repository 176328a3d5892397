#!/bin/sh
# Defines the user `sweep` with the password in $SWEEP_PASSWORD_FILE, then runs its arguments: with-login.sh rabbitmq-server
# Only a hash is written, so no character of the password needs escaping.
set -eu

password=$(tr -d '\r\n' <"${SWEEP_PASSWORD_FILE:?must name the file that holds the password}")
if [ -z "$password" ]; then
  echo "error: $SWEEP_PASSWORD_FILE is empty. Choose a password for the broker." >&2
  exit 2
fi

# RabbitMQ stores base64(salt + SHA-256(salt + password)), with a salt of four bytes.
salt=$(openssl rand -base64 3)
hash=$({ printf %s "$salt"; printf %s "$salt$password" | openssl dgst -sha256 -binary; } | openssl base64 -A)

(umask 077 && cat >"${SWEEP_DEFINITIONS:-/tmp/sweep-definitions.json}") <<END
{
  "vhosts": [{"name": "sweep"}],
  "users": [{"name": "sweep", "password_hash": "$hash", "hashing_algorithm": "rabbit_password_hashing_sha256", "tags": ""}],
  "permissions": [{"user": "sweep", "vhost": "sweep", "configure": ".*", "write": ".*", "read": ".*"}]
}
END
exec "$@"
