# A station, with its station.json in this folder:
#   docker compose -f station.compose.yaml up -d --build
name: veille406-station

services:
  station:
    build:
      context: ../..
      dockerfile: infra/docker/station.Dockerfile
    init: true
    restart: unless-stopped
    # A replugged dongle gets a new device number, and `devices` would hold only those of the
    # container's start. So the whole folder is shared, with access to any USB device (189).
    device_cgroup_rules: ['c 189:* rmw']
    volumes:
      - /dev/bus/usb:/dev/bus/usb
      - station:/station
      - type: bind
        source: ./station.json
        target: /station/station.json
        read_only: true

volumes:
  station:
    name: veille406-station
