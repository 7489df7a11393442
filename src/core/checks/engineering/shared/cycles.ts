/** Rings of items that lead back to themselves: at least one wherever there is any, and no item in two. */
export function cyclesAmong<T>(items: readonly T[], next: (item: T) => T[]): T[][] {
  const cycles: T[][] = [];
  const seen = new Set<T>();
  const depths = new Map<T, number>();
  const stack: { item: T; left: T[]; reportedTo: number }[] = [];
  const enter = (item: T): void => {
    seen.add(item);
    depths.set(item, stack.length);
    stack.push({ item, left: next(item), reportedTo: stack.at(-1)?.reportedTo ?? -1 });
  };
  for (const root of items) {
    if (!seen.has(root)) enter(root);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const item = top.left.pop();
      if (item === undefined) depths.delete(stack.pop()!.item);
      else if (!seen.has(item)) enter(item);
      else if (depths.get(item)! > top.reportedTo) {
        const ring = stack.slice(depths.get(item));
        for (const each of ring) each.reportedTo = depths.get(each.item)!;
        cycles.push(ring.map((each) => each.item));
      }
    }
  }
  return cycles;
}
