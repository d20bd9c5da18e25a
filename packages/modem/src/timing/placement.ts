import { resample, shiftFrequency, type Samples, type Stretch } from './samples.ts';

/** Where a known waveform, the model, lies in a station's samples. */
export interface Placement {
  /** One instant, on the model's clock and on the station's. */
  modelSeconds: number;
  stationSeconds: number;
  /** The station counts `1 + pace` seconds for each of the model's. */
  pace: number;
  /** The station's carrier, less the model's. */
  offsetHz: number;
}

export function stationTimeOf(placement: Placement, modelSeconds: number): number {
  return placement.stationSeconds + (modelSeconds - placement.modelSeconds) * (1 + placement.pace);
}

export function modelTimeOf(placement: Placement, stationSeconds: number): number {
  return (
    placement.modelSeconds + (stationSeconds - placement.stationSeconds) / (1 + placement.pace)
  );
}

/** The model as it should appear in `count` samples of `heard`, from sample `first`. */
export function expectedSamples(
  model: Stretch,
  placement: Placement,
  heard: Stretch,
  first: number,
  count: number,
): Samples {
  const fromSeconds = modelTimeOf(placement, heard.startSeconds + first / heard.rateHz);
  const samples = resample(model, fromSeconds, 1 / (heard.rateHz * (1 + placement.pace)), count);
  shiftFrequency(samples, placement.offsetHz / heard.rateHz);
  return samples;
}
