/** A beacon and a dongle drift little in minutes, so one station tells two carriers apart. */
export const SAME_CARRIER_HZ = 300;
/** Between stations, only the channel can be told: they are 3 kHz apart. */
export const SAME_CHANNEL_HZ = 1500;
