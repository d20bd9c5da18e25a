import { useSyncExternalStore } from 'react';

const SAMPLE_RATE_HZ = 22_050;
const CYCLE_SECONDS = 2.4;
const SWEEP_SECONDS = 0.35;
const SWEEPS = 3;

let context: AudioContext | undefined;

function audio(): AudioContext {
  return (context ??= new AudioContext());
}

/** Three downward sweeps and a pause, after the 121.5 MHz homing signal that the teams know. */
function sweeps(): AudioBuffer {
  const buffer = audio().createBuffer(1, CYCLE_SECONDS * SAMPLE_RATE_HZ, SAMPLE_RATE_HZ);
  const samples = buffer.getChannelData(0);
  let phase = 0;
  for (let i = 0; i < SWEEPS * SWEEP_SECONDS * SAMPLE_RATE_HZ; i++) {
    const progress = (i / SAMPLE_RATE_HZ / SWEEP_SECONDS) % 1;
    phase += (2 * Math.PI * (1600 - 900 * progress)) / SAMPLE_RATE_HZ;
    const envelope = Math.min(1, progress * 30, (1 - progress) * 30);
    samples[i] = 0.7 * envelope * (Math.sin(phase) + Math.sin(3 * phase) / 4);
  }
  return buffer;
}

/** Sounds until the returned function is called. The loop needs no timer, which a hidden tab lacks. */
export function soundSiren(repeat: boolean): () => void {
  // Without this, an iPhone's ring switch mutes the page.
  if ('audioSession' in navigator)
    Object.assign(navigator.audioSession as object, { type: 'playback' });
  const source = new AudioBufferSourceNode(audio(), { buffer: sweeps(), loop: repeat });
  source.connect(audio().destination);
  source.start();
  void audio().resume();
  return () => source.stop();
}

/** A browser keeps a page mute until it is touched, so any touch or key asks again. */
function subscribe(listener: () => void): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  audio().addEventListener('statechange', listener, { signal });
  for (const gesture of ['click', 'keydown', 'touchend']) {
    document.addEventListener(gesture, () => void audio().resume(), { signal });
  }
  return () => listening.abort();
}

export function useSoundAllowed(): boolean {
  return useSyncExternalStore(subscribe, () => audio().state === 'running');
}
