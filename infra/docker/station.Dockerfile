# Built and run by station.compose.yaml, which says how the dongle reaches it.
FROM node:22-trixie-slim AS build
WORKDIR /source
COPY . .
RUN npm run build && mkdir /package && npm pack ./apps/agent --pack-destination /package

# Debian 12's rtl-sdr mistunes the RTL-SDR Blog V4.
FROM node:22-trixie-slim
RUN apt-get update \
    && apt-get install --yes --no-install-recommends alsa-utils rtl-sdr \
    && rm -rf /var/lib/apt/lists/*
RUN --mount=from=build,source=/package,target=/package \
    npm install --global /package/veille406-agent-*.tgz && npm cache clean --force
# It stays root, since the groups that own the host's devices differ from one host to another.
WORKDIR /station
VOLUME /station
ENTRYPOINT ["veille406"]
CMD ["listen", "--config", "/station/station.json"]
