# Needs a .env with the three passwords and CARGOBOT_PUBLIC_URL; see docs/operations.md.
services:
  cargobot:
    build: .
    env_file: .env
    environment:
      CARGOBOT_DATA_DIR: /data
      CARGOBOT_PUBLIC_URL: ${CARGOBOT_PUBLIC_URL:?set it in .env}
      CARGOBOT_DATABASE_URL: postgresql://cargobot:${POSTGRES_PASSWORD:?set it in .env}@postgres/cargobot
      CARGOBOT_REDIS_URL: redis://:${REDIS_PASSWORD:?set it in .env}@redis
      CARGOBOT_FILES_URL: s3://cargobot:${S3_SECRET:?set it in .env}@s3:7070/cargobot?tls=off
    # For a proxy with HTTPS on this host.
    ports: ["127.0.0.1:8000:8000"]
    volumes: ["data:/data"]
    cap_drop: [ALL]
    stop_grace_period: 40s
    restart: unless-stopped
    depends_on:
      postgres: { condition: service_healthy }
      redis: { condition: service_started }
      s3: { condition: service_started }

  postgres:
    image: postgres:17
    environment:
      POSTGRES_USER: cargobot
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    # Its error messages would otherwise quote rows.
    command: ["postgres", "-c", "log_error_verbosity=terse"]
    healthcheck:
      test: ["CMD", "pg_isready", "-h", "127.0.0.1", "-U", "cargobot"]
      interval: 5s
      retries: 12
    volumes: ["postgres:/var/lib/postgresql/data"]
    restart: unless-stopped

  redis:
    image: redis:7
    command: ["redis-server", "--save", "", "--requirepass", "${REDIS_PASSWORD:?set it in .env}"]
    restart: unless-stopped

  s3:
    image: versity/versitygw:v1.8.0
    environment:
      ROOT_ACCESS_KEY: cargobot
      ROOT_SECRET_KEY: ${S3_SECRET:?set it in .env}
    # To this gateway a folder is a bucket.
    entrypoint:
      - /bin/sh
      - -c
      - mkdir -p /files/cargobot && PATH=$$PATH:/app exec versitygw --port :7070 posix /files
    volumes: ["files:/files"]
    restart: unless-stopped

volumes:
  data:
  postgres:
  files:
