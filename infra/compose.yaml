# POSTGRES_PASSWORD=… TUTTI_PUBLIC_URL=https://scores.example docker compose -f infra/compose.yaml up --build -d
# The password goes into an address, so keep it to letters and digits.
name: tutti

x-server: &server
  build:
    context: ..
    dockerfile: infra/Dockerfile
  environment:
    SMTP_URL: ${SMTP_URL:-}
    TUTTI_MAIL_FROM: ${TUTTI_MAIL_FROM:-}
    DATABASE_URL: postgres://tutti:${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD}@postgres/tutti
    REDIS_URL: redis://redis
    TUTTI_PUBLIC_URL: ${TUTTI_PUBLIC_URL:-http://localhost:8080}
    TUTTI_PROXIES: '1'
    TUTTI_CREATORS: ${TUTTI_CREATORS:-anyone}
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_started }
  ulimits:
    nofile: 65536
  stop_grace_period: 30s
  restart: unless-stopped

services:
  tutti-1: *server
  tutti-2: *server

  postgres:
    image: postgres:15
    environment:
      POSTGRES_USER: tutti
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD}
    volumes:
      - scores:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=tutti]
      interval: 2s
      retries: 30
    restart: unless-stopped

  redis:
    image: redis:7
    # It carries only messages, so it keeps nothing.
    command: [redis-server, --save, '']
    restart: unless-stopped

  nginx:
    image: nginx:stable
    ports:
      - '8080:8080'
    volumes:
      - ./nginx-main.conf:/etc/nginx/nginx.conf:ro
      - ./nginx.conf:/etc/nginx/conf.d/tutti.conf:ro
    ulimits:
      nofile: 65536
    depends_on:
      # nginx looks the servers' addresses up when it starts.
      tutti-1: { condition: service_healthy, restart: true }
      tutti-2: { condition: service_healthy, restart: true }
    restart: unless-stopped

volumes:
  scores:
