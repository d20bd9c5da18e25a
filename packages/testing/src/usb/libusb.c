// Stands where libusb would, under the real rtl_sdr and its kin. It has only the functions that
// they call. Each numbered folder in $USB_STAND_IN is a dongle.
#include "dongle.h"
#include <libusb-1.0/libusb.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <time.h>

#define PORTS 8
#define MAX_TRANSFERS 64

struct libusb_device { struct dongle dongle; };
struct libusb_device_handle { libusb_device *device; FILE *claim; };

static libusb_device ports[PORTS];
static struct { struct libusb_transfer *transfer; bool is_cancelled; } queue[MAX_TRANSFERS];
static int queued;
/// When the samples that were handed over last were complete.
static struct timespec due;

static bool is_plugged(const libusb_device *device) { return dongle_has(&device->dongle, "serial"); }

int libusb_init(libusb_context **context) {
  const char *bus = getenv("USB_STAND_IN");
  for (int port = 0; port < PORTS; port++)
    snprintf(ports[port].dongle.folder, sizeof ports[port].dongle.folder, "%s/%d", bus ? bus : "/srv/usb-stand-in", port);
  if (context) *context = (libusb_context *)ports;
  return 0;
}

ssize_t libusb_get_device_list(libusb_context *context, libusb_device ***list) {
  ssize_t count = 0;
  *list = calloc(PORTS + 1, sizeof **list);
  for (int port = 0; port < PORTS; port++)
    if (is_plugged(&ports[port])) (*list)[count++] = &ports[port];
  return count;
}

int libusb_get_device_descriptor(libusb_device *device, struct libusb_device_descriptor *descriptor) {
  *descriptor = (struct libusb_device_descriptor){
      .idVendor = 0x0bda, .idProduct = 0x2838, .iManufacturer = 1, .iProduct = 2, .iSerialNumber = 3};
  return 0;
}

int libusb_open(libusb_device *device, libusb_device_handle **handle) {
  if (dongle_has(&device->dongle, "forbidden")) return LIBUSB_ERROR_ACCESS;
  *handle = calloc(1, sizeof **handle);
  (*handle)->device = device;
  return 0;
}

int libusb_get_string_descriptor_ascii(libusb_device_handle *handle, uint8_t index, unsigned char *text, int size) {
  const char *names[] = {"", "manufacturer", "product", "serial"};
  FILE *file = dongle_file(&handle->device->dongle, names[index & 3], "r");
  if (!file) return LIBUSB_ERROR_NO_DEVICE;
  int length = fread(text, 1, size - 1, file);
  text[length] = 0;
  fclose(file);
  return length;
}

int libusb_claim_interface(libusb_device_handle *handle, int interface) {
  handle->claim = dongle_file(&handle->device->dongle, "serial", "r");
  if (!handle->claim) return LIBUSB_ERROR_NO_DEVICE;
  if (flock(fileno(handle->claim), LOCK_EX | LOCK_NB)) return LIBUSB_ERROR_BUSY;
  srand48(time(NULL));
  return 0;
}

void libusb_close(libusb_device_handle *handle) {
  if (handle->claim) fclose(handle->claim);
  free(handle);
}

int libusb_control_transfer(libusb_device_handle *handle, uint8_t type, uint8_t request, uint16_t value,
                            uint16_t index, unsigned char *data, uint16_t length, unsigned int timeout) {
  if (!is_plugged(handle->device)) return LIBUSB_ERROR_NO_DEVICE;
  int answer = dongle_control(&handle->device->dongle, value, index, data, length);
  return answer < 0 ? LIBUSB_ERROR_PIPE : answer;
}

static void start_stream(libusb_device_handle *handle) {
  clock_gettime(CLOCK_MONOTONIC, &due);
  dongle_start(&handle->device->dongle);
}

/// Takes as long as the samples would.
static bool read_samples(libusb_device *device, unsigned char *data, int length) {
  long nanoseconds = due.tv_nsec + (long)(0.5e9 * length / dongle_rate_hz(&device->dongle));
  due = (struct timespec){due.tv_sec + nanoseconds / 1000000000, nanoseconds % 1000000000};
  clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &due, NULL);
  if (!is_plugged(device)) return false;
  dongle_sample(&device->dongle, data, length);
  return true;
}

int libusb_bulk_transfer(libusb_device_handle *handle, unsigned char endpoint, unsigned char *data,
                         int length, int *transferred, unsigned int timeout) {
  if (!due.tv_sec) start_stream(handle);
  if (!read_samples(handle->device, data, length)) return LIBUSB_ERROR_NO_DEVICE;
  *transferred = length;
  return 0;
}

int libusb_submit_transfer(struct libusb_transfer *transfer) {
  if (queued == MAX_TRANSFERS) return LIBUSB_ERROR_NO_MEM;
  if (queued == 0) start_stream(transfer->dev_handle);
  queue[queued].transfer = transfer;
  queue[queued++].is_cancelled = false;
  return 0;
}

int libusb_cancel_transfer(struct libusb_transfer *transfer) {
  for (int i = 0; i < queued; i++)
    if (queue[i].transfer == transfer) return queue[i].is_cancelled = true, 0;
  return LIBUSB_ERROR_NOT_FOUND;
}

static struct libusb_transfer *dequeue(int i) {
  struct libusb_transfer *transfer = queue[i].transfer;
  memmove(queue + i, queue + i + 1, (--queued - i) * sizeof *queue);
  return transfer;
}

static int complete(struct libusb_transfer *transfer, enum libusb_transfer_status status) {
  transfer->status = status;
  transfer->actual_length = status == LIBUSB_TRANSFER_COMPLETED ? transfer->length : 0;
  transfer->callback(transfer);
  return 0;
}

int libusb_handle_events_timeout_completed(libusb_context *context, struct timeval *timeout, int *completed) {
  for (int i = 0; i < queued; i++)
    if (queue[i].is_cancelled) return complete(dequeue(i), LIBUSB_TRANSFER_CANCELLED);
  if (queued == 0 || (completed && *completed) || timeout->tv_sec + timeout->tv_usec == 0) return 0;
  struct libusb_transfer *transfer = dequeue(0);
  bool is_read = read_samples(transfer->dev_handle->device, transfer->buffer, transfer->length);
  return complete(transfer, is_read ? LIBUSB_TRANSFER_COMPLETED : LIBUSB_TRANSFER_NO_DEVICE);
}

void libusb_free_transfer(struct libusb_transfer *transfer) {
  for (int i = queued - 1; i >= 0; i--)
    if (queue[i].transfer == transfer) dequeue(i);
  free(transfer);
}

struct libusb_transfer *libusb_alloc_transfer(int packets) { return calloc(1, sizeof(struct libusb_transfer)); }
unsigned char *libusb_dev_mem_alloc(libusb_device_handle *handle, size_t length) { return calloc(1, length); }
int libusb_dev_mem_free(libusb_device_handle *handle, unsigned char *buffer, size_t length) { return free(buffer), 0; }
void libusb_free_device_list(libusb_device **list, int unreference) { free(list); }
libusb_device *libusb_get_device(libusb_device_handle *handle) { return handle->device; }
void libusb_exit(libusb_context *context) {}
int libusb_kernel_driver_active(libusb_device_handle *handle, int interface) { return 0; }
int libusb_detach_kernel_driver(libusb_device_handle *handle, int interface) { return 0; }
int libusb_attach_kernel_driver(libusb_device_handle *handle, int interface) { return 0; }
int libusb_release_interface(libusb_device_handle *handle, int interface) { return 0; }
int libusb_reset_device(libusb_device_handle *handle) { return 0; }
