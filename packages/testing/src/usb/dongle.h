// An RTL2832U with an R820T or R828D tuner, as its driver sees it. See usb-dongles.ts for the
// files that describe and disturb it.
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

struct dongle {
  char folder[512];
  uint8_t tuner[256];
  uint8_t demodulator[256];
  /// The burst being played, and where it has got to.
  float *burst;
  double burst_length, burst_at, burst_phase, burst_serial;
};

FILE *dongle_file(const struct dongle *dongle, const char *name, const char *mode);
bool dongle_has(const struct dongle *dongle, const char *name);
double dongle_rate_hz(const struct dongle *dongle);
/// Answers a control transfer with its length, or with -1 if the device stalls it.
int dongle_control(struct dongle *dongle, uint16_t address, uint16_t index, uint8_t *data, int length);
void dongle_start(struct dongle *dongle);
void dongle_sample(struct dongle *dongle, uint8_t *samples, int length);
