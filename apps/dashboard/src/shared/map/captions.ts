// Markers are HTML, so the map's own label placement cannot keep their captions apart.
import classes from './map.module.css';

/** In order of preference. The style sheet places each. */
const SIDES = ['below', 'above', 'right', 'left'];
/** From here up, a marker is of the beacon that the map is about, or of a live distress. */
const BEACON_RANK = 4;

function overlap(one: DOMRect, other: DOMRect): boolean {
  return (
    one.left < other.right &&
    other.left < one.right &&
    one.top < other.bottom &&
    other.top < one.bottom
  );
}

function rankOf(caption: HTMLElement): number {
  return Number(caption.closest<HTMLElement>('[data-rank]')?.dataset.rank ?? 0);
}

/**
 * Puts each caption on a side of its marker where it hides nothing, the most pressing first. With no
 * such side, a beacon's may cover a lesser marker; any other is hidden, and its marker's title remains.
 */
export function placeCaptions(map: HTMLElement): void {
  const frame = map.getBoundingClientRect();
  const obstacles = map.querySelectorAll(
    `.${CSS.escape(classes.marker)}, .maplibregl-ctrl, .mapboxgl-ctrl`,
  );
  const markers = Array.from(obstacles, (marker) => marker.getBoundingClientRect());
  const captions = Array.from(
    map.getElementsByClassName(classes.caption) as HTMLCollectionOf<HTMLElement>,
  );
  const placed: DOMRect[] = [];
  for (const caption of captions.sort((one, other) => rankOf(other) - rankOf(one))) {
    const free = SIDES.map((side) => {
      caption.dataset.side = side;
      return { side, box: caption.getBoundingClientRect() };
    }).filter(({ box }) => !placed.some((other) => overlap(box, other)));
    const inView = free.filter(
      ({ box }) =>
        box.left >= frame.left &&
        box.right <= frame.right &&
        box.top >= frame.top &&
        box.bottom <= frame.bottom,
    );
    const isClear = ({ box }: { box: DOMRect }): boolean =>
      !markers.some((marker) => overlap(box, marker));
    const atAnyCost = rankOf(caption) >= BEACON_RANK ? (inView.at(0) ?? free.at(0)) : undefined;
    const best = inView.find(isClear) ?? atAnyCost ?? free.find(isClear);
    caption.dataset.side = best?.side ?? 'none';
    if (best) placed.push(best.box);
  }
}
