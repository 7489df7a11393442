/** How deep any circle reaches into another, or out of the enclosing one. */
export function worstOverlap({ diameter, circles }) {
  let worst = 0;
  circles.forEach((a, i) => {
    worst = Math.max(worst, Math.hypot(a.x, a.y) + (a.d - diameter) / 2);
    for (const b of circles.slice(0, i)) worst = Math.max(worst, (a.d + b.d) / 2 - Math.hypot(a.x - b.x, a.y - b.y));
  });
  return worst;
}
