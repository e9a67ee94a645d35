# From the root of the repository: docker build -f infra/Dockerfile -t tutti .
# The base is any Debian with Node, npm and a user `node`.
ARG BASE=docker.io/library/node:22-bookworm-slim

FROM ${BASE} AS build
WORKDIR /source
COPY . .
RUN npm pack --pack-destination /tmp && npm install --global --prefix /opt/tutti /tmp/tutti-editor-*.tgz

FROM ${BASE}
# For the scripts that Tutti's own fonts lack, in a PDF. The server finds them with fc-match.
RUN apt-get update && apt-get install -y --no-install-recommends fontconfig fonts-noto-core fonts-noto-cjk \
  && rm -rf /var/lib/apt/lists/*
COPY --from=build /opt/tutti /opt/tutti
ENV PATH=/opt/tutti/bin:$PATH NODE_ENV=production TUTTI_HOST=0.0.0.0 TUTTI_DATA=/data
RUN install -d -o node -g node /data
USER node
VOLUME /data
EXPOSE 3000
HEALTHCHECK --interval=10s --timeout=5s --start-period=20s \
  CMD ["node", "-e", "fetch('http://127.0.0.1:3000/healthz').then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["tutti"]
CMD ["serve"]
