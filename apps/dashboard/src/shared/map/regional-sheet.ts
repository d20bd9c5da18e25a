import { layers, namedFlavor } from '@protomaps/basemaps';
import type { Language } from '@veille406/beacon';
import { addProtocol, type LayerSpecification } from 'maplibre-gl';
import { PMTiles, Protocol, TileType } from 'pmtiles';
import { rasterLayer, type Sheet } from './base-style.ts';
import type { Scheme } from './palette.ts';

const SOURCE = 'region';

const protocol = new Protocol({ metadata: true });
addProtocol('pmtiles', protocol.tile);

/** Icons would need a sprite from the network, and fonts a glyph server. */
function withoutIcons(layer: LayerSpecification): LayerSpecification {
  if (layer.type !== 'symbol') return layer;
  const { 'icon-image': icon, ...layout } = layer.layout ?? {};
  return { ...layer, layout: { ...layout, 'text-font': ['Inter Variable'] } };
}

/** The hub's PMTiles file: pictures, or vectors in the Protomaps base map's schema. */
export async function regionalSheet(path: string, scheme: Scheme, lang: Language): Promise<Sheet> {
  const address = new URL(path, location.href).href;
  const archive = new PMTiles(address);
  protocol.add(archive);
  const url = `pmtiles://${address}`;
  if ((await archive.getHeader()).tileType !== TileType.Mvt) {
    return {
      sources: { [SOURCE]: { type: 'raster', url, tileSize: 256 } },
      layers: [rasterLayer(SOURCE, scheme)],
    };
  }
  return {
    sources: { [SOURCE]: { type: 'vector', url } },
    layers: (layers(SOURCE, namedFlavor(scheme), { lang }) as LayerSpecification[])
      .filter(({ type }) => type !== 'background')
      .map(withoutIcons),
  };
}
