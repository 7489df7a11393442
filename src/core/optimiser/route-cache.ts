import { ShortestRoutes } from './shortest-routes';
import type { SegmentPoint, UnsplitTopology } from './unsplit-segments';
import type { OptimiserRouting } from './wires';

const MAX_CACHED_ROUTES = 300_000;

/** Caches the newest searches. They are large, so the oldest are dropped once there are too many routes in all. */
export class RouteCache {
  private readonly byKey = new Map<string, ShortestRoutes>();
  /** A routing is mostly searched from the same few points again and again. This finds those without building a key. */
  private readonly recent = new Map<OptimiserRouting, { point: SegmentPoint; routes: ShortestRoutes }[]>();
  private size = 0;

  constructor(private readonly topology: UnsplitTopology) {}

  routesFrom(from: readonly SegmentPoint[], routing: OptimiserRouting): ShortestRoutes {
    const point = from[0];
    if (!point || from.length > 1) return this.findByKey(from, routing);
    const recent = this.recent.get(routing) ?? [];
    for (const each of recent)
      if (each.point.segment === point.segment && each.point.mm === point.mm) return each.routes;
    const routes = this.findByKey(from, routing);
    this.recent.set(routing, [{ point, routes }, ...recent.slice(0, 3)]);
    return routes;
  }

  private findByKey(from: readonly SegmentPoint[], routing: OptimiserRouting): ShortestRoutes {
    let key = routing.cacheKey;
    for (const { segment, mm } of from) key += ` ${segment.survivor.row}:${mm}`;
    let routes = this.byKey.get(key);
    if (routes) return routes;
    this.byKey.set(key, (routes = new ShortestRoutes(this.topology, from, routing)));
    this.size += routes.size;
    for (const [oldKey, old] of this.byKey) {
      if (this.size <= MAX_CACHED_ROUTES) break;
      this.byKey.delete(oldKey);
      this.recent.clear();
      this.size -= old.size;
    }
    return routes;
  }
}
