export interface Finding {
  check: string;
  verdict: 'ok' | 'warning' | 'failed';
  found: string;
  fix?: string;
}

/** Words that a failing input may use, and what to do about them. The first match wins. */
const REMEDIES: [RegExp, string][] = [
  [/rtl_\w+ is not installed/, 'Install it: sudo apt install rtl-sdr'],
  [/arecord is not installed/, 'Install it: sudo apt install alsa-utils'],
  [/serialport package/, 'Install veille406 again, with its optional dependencies.'],
  [/is not installed/, 'Install it, or give its full path in "command".'],
  [
    /No (supported|matching) devices/i,
    'Plug the dongle in, or correct "device". rtl_test lists them.',
  ],
  [
    /usb_claim_interface|kernel driver/i,
    'Stop the other program that uses the dongle. If there is none, add "blacklist dvb_usb_rtl28xxu" to /etc/modprobe.d/veille406.conf and reboot.',
  ],
  [
    /usb_open error|udev/i,
    'Install 60-veille406.rules, put this user in the plugdev group, and plug the dongle in again.',
  ],
  [/arecord.*busy/i, 'Stop the other program that records from this card.'],
  [
    /arecord/,
    'Take "device" from the list of arecord -L, such as plughw:1,0, and put this user in the audio group.',
  ],
  [/Permission denied.*cannot open/i, 'Put this user in the dialout group.'],
  [
    /Cannot lock port|busy/i,
    'Stop the other program that has the port; gpsd and ModemManager often do.',
  ],
  [
    /No such file.*cannot open|disconnected/i,
    'Plug it in, and take "device" from /dev/serial/by-id/.',
  ],
  [/EADDRINUSE/, 'Stop the other program that listens on this port, or choose another "port".'],
  [
    /ECONNREFUSED|does not answer|ENOTFOUND|UNREACH|not an rtl_tcp/,
    'Start the server, or correct "address".',
  ],
];

export function remedyFor(detail = ''): string {
  const [, remedy] = REMEDIES.find(([words]) => words.test(detail)) ?? [];
  return remedy ?? 'Check its cable and power supply, and try it alone.';
}
