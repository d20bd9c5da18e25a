// What it hears follows from the registers alone, so a driver that mistunes it hears nothing.
#include "dongle.h"
#include <complex.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#define CRYSTAL_HZ 28.8e6
#define BURST_RATE_HZ 48000.0
/// Noise in each of I and Q, in steps of the converter: its own, and the receiver's at 40 dB.
#define CONVERTER_NOISE 0.5
#define RECEIVER_NOISE 2.0

enum { WRITE = 0x10, DEMODULATOR_BLOCK = 0, I2C_BLOCK = 6, R820T = 0x34, R828D = 0x74 };

FILE *dongle_file(const struct dongle *dongle, const char *name, const char *mode) {
  char path[600];
  snprintf(path, sizeof path, "%s/%s", dongle->folder, name);
  return fopen(path, mode);
}

bool dongle_has(const struct dongle *dongle, const char *name) {
  FILE *file = dongle_file(dongle, name, "r");
  return file && !fclose(file);
}

static double number(const struct dongle *dongle, const char *name, double otherwise) {
  FILE *file = dongle_file(dongle, name, "r");
  double value;
  if (!file) return otherwise;
  if (fscanf(file, "%lf", &value) != 1) value = otherwise;
  fclose(file);
  return value;
}

static double oscillator_hz(const struct dongle *dongle) {
  const uint8_t *r = dongle->tuner;
  int whole = 4 * (r[0x14] & 0x3f) + (r[0x14] >> 6) + 13;
  return 2 * CRYSTAL_HZ * (whole + (r[0x16] << 8 | r[0x15]) / 65536.0);
}

static double centre_hz(const struct dongle *dongle) {
  const uint8_t *r = dongle->demodulator;
  int minus_intermediate = ((r[0x19] & 0x3f) << 16 | r[0x1a] << 8 | r[0x1b]) - (1 << 22);
  double mixer_hz = oscillator_hz(dongle) / (2 << (dongle->tuner[0x10] >> 5));
  return mixer_hz + minus_intermediate * CRYSTAL_HZ / (1 << 22);
}

double dongle_rate_hz(const struct dongle *dongle) {
  const uint8_t *r = dongle->demodulator + 0x9f;
  uint32_t ratio = r[0] << 24 | r[1] << 16 | r[2] << 8 | r[3];
  return ratio ? CRYSTAL_HZ * (1 << 22) / (ratio | (ratio & 0x08000000) << 1) : 2.048e6;
}

/// The real steps are uneven. These are their means, and reach the same 49.6 dB.
static double gain_db(const struct dongle *dongle) {
  const uint8_t *r = dongle->tuner;
  bool is_manual = r[0x05] & 0x10;
  return is_manual ? 2.23 * (r[0x05] & 0x0f) + 1.15 * (r[0x07] & 0x0f) : 45;
}

static int tuner_control(struct dongle *dongle, uint16_t address, bool write, uint8_t *data, int length) {
  if (address != (dongle_has(dongle, "r828d") ? R828D : R820T)) return -1;
  if (write) {
    for (int i = 1; i < length; i++) dongle->tuner[(uint8_t)(data[0] + i - 1)] = data[i];
    return length;
  }
  if (dongle_has(dongle, "tuner-fault") && length > 1) return -1;
  // Its name, the PLL's lock and the oscillator's band, each with its bits reversed.
  bool is_locked = oscillator_hz(dongle) > 1.7e9 && oscillator_hz(dongle) < 3.6e9;
  uint8_t status[5] = {0x69, 0, is_locked ? 0x02 : 0, 0, address == R828D ? 0x08 : 0x04};
  memcpy(data, status, length < 5 ? length : 5);
  return length;
}

int dongle_control(struct dongle *dongle, uint16_t address, uint16_t index, uint8_t *data, int length) {
  bool write = index & WRITE;
  if (!write) memset(data, 0, length);
  if (index >> 8 == I2C_BLOCK) return tuner_control(dongle, address, write, data, length);
  if (write && index == (DEMODULATOR_BLOCK << 8 | WRITE | 1))
    for (int i = 0; i < length; i++) dongle->demodulator[(uint8_t)((address >> 8) + i)] = data[i];
  return length;
}

void dongle_start(struct dongle *dongle) {
  dongle->burst_serial = number(dongle, "burst-serial", 0);
}

static void take_new_burst(struct dongle *dongle) {
  double serial = number(dongle, "burst-serial", 0);
  FILE *file = serial == dongle->burst_serial ? NULL : dongle_file(dongle, "burst", "rb");
  if (!file) return;
  fseek(file, 0, SEEK_END);
  long bytes = ftell(file);
  rewind(file);
  dongle->burst = realloc(dongle->burst, bytes);
  dongle->burst_length = fread(dongle->burst, 2 * sizeof(float), bytes / 8, file);
  dongle->burst_at = 0;
  dongle->burst_serial = serial;
  fclose(file);
}

static void report_tuning(const struct dongle *dongle) {
  FILE *file = dongle_file(dongle, "tuning", "w");
  if (!file) return;
  fprintf(file, "{\"centreHz\":%.0f,\"rateHz\":%.0f,\"gainDb\":%.1f}", centre_hz(dongle),
          dongle_rate_hz(dongle), gain_db(dongle));
  fclose(file);
}

static double complex noise(double deviation) {
  return deviation * sqrt(-2 * log(1 - drand48())) * cexp(2 * M_PI * I * drand48());
}

static uint8_t convert(double value) { return fmin(255, fmax(0, round(127.5 + value))); }

void dongle_sample(struct dongle *dongle, uint8_t *samples, int length) {
  take_new_burst(dongle);
  report_tuning(dongle);
  double rate_hz = dongle_rate_hz(dongle);
  double offset_hz = number(dongle, "burst-hz", 0) - centre_hz(dongle);
  double receiver = RECEIVER_NOISE * pow(10, (gain_db(dongle) - 40) / 20);
  double outside = receiver * pow(10, number(dongle, "antenna-db", 6) / 20);
  double deviation = hypot(CONVERTER_NOISE, hypot(receiver, outside));
  double amplitude = fabs(offset_hz) < rate_hz / 2 ? 2 * receiver : 0;
  for (int i = 0; i + 1 < length; i += 2) {
    double complex value = noise(deviation);
    if (dongle->burst_at < dongle->burst_length) {
      const float *burst = dongle->burst + 2 * (long)dongle->burst_at;
      value += amplitude * (burst[0] + I * burst[1]) * cexp(I * dongle->burst_phase);
      dongle->burst_at += BURST_RATE_HZ / rate_hz;
      dongle->burst_phase += 2 * M_PI * offset_hz / rate_hz;
    }
    samples[i] = convert(creal(value));
    samples[i + 1] = convert(cimag(value));
  }
}
