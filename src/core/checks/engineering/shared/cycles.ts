/** Finds cycles in a directed graph: at least one if there is any, and never the same item in two. */
export function cyclesAmong<T>(items: readonly T[], next: (item: T) => T[]): T[][] {
  const cycles: T[][] = [];
  const seen = new Set<T>();
  const depths = new Map<T, number>();
  const stack: { item: T; unvisited: T[]; reportedDepth: number }[] = [];
  const enter = (item: T): void => {
    seen.add(item);
    depths.set(item, stack.length);
    stack.push({ item, unvisited: next(item), reportedDepth: stack.at(-1)?.reportedDepth ?? -1 });
  };
  for (const root of items) {
    if (!seen.has(root)) enter(root);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const item = top.unvisited.pop();
      if (item === undefined) depths.delete(stack.pop()!.item);
      else if (!seen.has(item)) enter(item);
      else if (depths.get(item)! > top.reportedDepth) {
        const cycle = stack.slice(depths.get(item));
        for (const each of cycle) each.reportedDepth = depths.get(each.item)!;
        cycles.push(cycle.map((each) => each.item));
      }
    }
  }
  return cycles;
}
