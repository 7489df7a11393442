/** The mating face of a housing. */
export function housingSymbol(cavities: number): string {
  const rows = cavities > 8 ? 4 : cavities > 2 ? 2 : 1;
  const columns = cavities / rows;
  const [width, height] = [columns * 12 + 12, rows * 12 + 18];
  const holes = Array.from({ length: cavities }, (_, i) => {
    const [x, y] = [8 + (i % columns) * 12, 13 + Math.floor(i / columns) * 12];
    return `  <rect id="cavity-${i + 1}" x="${x}" y="${y}" width="8" height="8" rx="1" fill="#fff" stroke="#39434f"/>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">
  <rect x="${width / 2 - 6}" y="1" width="12" height="7" rx="1" fill="#98a4b3" stroke="#39434f" stroke-width="1.5"/>
  <rect x="1" y="6" width="${width - 2}" height="${height - 7}" rx="4" fill="#cdd5df" stroke="#39434f" stroke-width="1.5"/>
${holes.join('\n')}
</svg>
`;
}
