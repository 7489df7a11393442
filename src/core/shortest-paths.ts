// The one shortest-path search, Dijkstra's. It knows no graph of its own: each caller says how a path goes on. So a
// search reads only the part of the harness that it visits, and an edit has no graph to rebuild.
//
// Which of two equally cheap paths wins depends on the order in which all paths were added. That choice ends up in
// saved routes, so a caller must add its paths in a fixed order, such as that of the file.
import TinyQueue from 'tinyqueue';

/** Callers add whatever they need to follow a path back to its start. */
export interface SearchPath {
  /** Where the path ends. Nodes are compared by identity. */
  node: unknown;
  /** The cost of the whole path. It must not fall when the path is extended. */
  cost: number;
  /** One bit for each mandatory segment that the path has passed. Paths compete only where these bits are equal. */
  passed: number | bigint;
}

export interface PathSearch<P extends SearchPath> {
  starts: Iterable<P>;
  /** Calls `add` for each continuation of a path. The path is known to be the cheapest to its node. */
  extend(path: P, add: (longer: P) => void): void;
  /** Ends the search at the cheapest path for which this holds. */
  stopsAt?(path: P): boolean;
  /** Each mandatory segment can double the number of paths, so the search gives up after finding this many. */
  maxPaths?: number;
  /**
   * Whether no cheaper path to the same node has been added. A caller with numbered nodes can tell that from an array,
   * which is faster than the search's own maps. The search then collects no `paths`.
   */
  isCheapest?(path: P): boolean;
}

export interface ShortestPaths<P extends SearchPath> {
  /** The cheapest path to each node that was reached, by the mandatory segments passed and then by node. */
  paths: Map<P['passed'], Map<P['node'], P>>;
  /** The path at which `stopsAt` ended the search. It is not among `paths`. */
  stoppedAt?: P;
  /** Whether the search ran into `maxPaths`. */
  gaveUp?: boolean;
}

const byCost = (a: SearchPath, b: SearchPath): number => a.cost - b.cost;

/** Paths leave the queue cheapest first, so this collects only the first to each node, and returns whether it did. */
function collect<P extends SearchPath>(paths: ShortestPaths<P>['paths'], path: P): boolean {
  let byNode = paths.get(path.passed);
  if (!byNode) paths.set(path.passed, (byNode = new Map<P['node'], P>()));
  if (byNode.has(path.node)) return false;
  byNode.set(path.node, path);
  return true;
}

export function findShortestPaths<P extends SearchPath>(search: PathSearch<P>): ShortestPaths<P> {
  const { starts, maxPaths = Infinity } = search;
  const paths: ShortestPaths<P>['paths'] = new Map();
  const queue = new TinyQueue<P>([], byCost);
  const add = (path: P): void => queue.push(path);
  for (const start of starts) add(start);

  let count = 0;
  for (let path = queue.pop(); path; path = queue.pop()) {
    if (search.stopsAt?.(path)) return { paths, stoppedAt: path };
    if (!(search.isCheapest ? search.isCheapest(path) : collect(paths, path))) continue;
    if (++count > maxPaths) return { paths, gaveUp: true };
    search.extend(path, add);
  }
  return { paths };
}
