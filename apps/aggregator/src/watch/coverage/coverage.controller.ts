import { Controller, Header, type StreamableFile } from '@nestjs/common';
import { routes, type MapTile, type RouteName, type RoutePart } from '@veille406/contracts';
import { Endpoint, Params, Query } from '../../platform/http/endpoint.ts';
import { Terrain } from '../../terrain/terrain.ts';
import { CoverageService } from './coverage.service.ts';
import { LikelyAreas } from './likely-areas.ts';

type Answer<Name extends RouteName> = Promise<RoutePart<Name, 'response'>>;

/** A page puts the data's version in a tile's address. */
const TILE_CACHE = 'private, max-age=600';

@Controller()
export class CoverageController {
  constructor(
    private readonly terrain: Terrain,
    private readonly coverage: CoverageService,
    private readonly areas: LikelyAreas,
  ) {}

  @Endpoint(routes.getTerrain)
  getTerrain(): Answer<'getTerrain'> {
    return this.terrain.status();
  }

  @Endpoint(routes.fetchTerrain)
  fetchTerrain(): Answer<'fetchTerrain'> {
    return this.coverage.fetchTerrain();
  }

  @Header('Cache-Control', TILE_CACHE)
  @Endpoint(routes.getTerrainTile)
  getTerrainTile(@Params() tile: MapTile): Promise<StreamableFile> {
    return this.coverage.terrainTile(tile);
  }

  @Endpoint(routes.getCoverage)
  getCoverage(@Query() query: RoutePart<'getCoverage', 'query'>): Answer<'getCoverage'> {
    return this.coverage.report(query);
  }

  @Header('Cache-Control', TILE_CACHE)
  @Endpoint(routes.getCoverageTile)
  getCoverageTile(
    @Params() tile: MapTile,
    @Query() query: RoutePart<'getCoverageTile', 'query'>,
  ): Promise<StreamableFile> {
    return this.coverage.tile(tile, query);
  }

  @Endpoint(routes.exportCoverage)
  exportCoverage(@Query() query: RoutePart<'exportCoverage', 'query'>): Promise<StreamableFile> {
    return this.coverage.file(query);
  }

  @Endpoint(routes.getCoveragePoint)
  getCoveragePoint(
    @Query() query: RoutePart<'getCoveragePoint', 'query'>,
  ): Answer<'getCoveragePoint'> {
    return this.coverage.point(query);
  }

  @Endpoint(routes.getProfiles)
  getProfiles(@Query() query: RoutePart<'getProfiles', 'query'>): Answer<'getProfiles'> {
    return this.coverage.profiles(query);
  }

  @Endpoint(routes.getProbabilityMap)
  getProbabilityMap(@Params() { id }: { id: string }): Answer<'getProbabilityMap'> {
    return this.areas.get(id);
  }
}
